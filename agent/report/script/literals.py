"""Any value as a literal of R or Python. Nothing that passes through here can become code."""

import re
import textwrap
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ..text import one_line

Value = str | int | None | Sequence["Value"] | Mapping[str, "Value"]

_WIDTH = 100
_ESCAPES = {"\\": "\\\\", '"': '\\"', "\n": "\\n", "\t": "\\t"}


@dataclass(frozen=True)
class Language:
    assign: str
    constants: Mapping[bool | None, str]
    texts: tuple[str, str]
    """The brackets of a sequence of texts. The next two are of any other, and of a mapping."""
    sequence: tuple[str, str]
    mapping: tuple[str, str]
    pair: str
    indent: str


# R's mappings are lists, since c() takes the names "recursive" and "use.names" for its own.
R = Language(
    assign=" <- ",
    constants={None: "NULL", True: "TRUE", False: "FALSE"},
    texts=("c(", ")"),
    sequence=("list(", ")"),
    mapping=("list(", ")"),
    pair=" = ",
    indent="  ",
)
PYTHON = Language(
    assign=" = ",
    constants={None: "None", True: "True", False: "False"},
    texts=("[", "]"),
    sequence=("[", "]"),
    mapping=("{", "}"),
    pair=": ",
    indent="    ",
)


def comment(text: str) -> list[str]:
    """Lines that no character of `text` can end early. A long word, such as a hash, stays whole."""
    lines = textwrap.wrap(one_line(text), _WIDTH - 2, break_long_words=False)
    return [f"# {line}" for line in lines]


def assignment(name: str, value: Value, language: Language) -> str:
    """
    >>> assignment("KEPT", {"a`b": ["1", 'x"']}, R)
    'KEPT <- list("a`b" = c("1", "x\\\\""))'
    """
    return _literal(value, language, name + language.assign, "")


def _literal(value: Value, language: Language, lead: str, margin: str) -> str:
    """`lead` and then `value`: on one line if they fit after `margin`."""
    if value is None or isinstance(value, bool):
        return lead + language.constants[value]
    if isinstance(value, str | int):
        return lead + (_text(value) if isinstance(value, str) else str(value))
    inner = margin + language.indent
    are_texts = isinstance(value, Sequence) and all(isinstance(each, str) for each in value)
    if isinstance(value, Mapping):
        start, end = language.mapping
        keys = (_text(key or " ") + language.pair for key in value)  # R has no empty name.
        parts = [_literal(v, language, k, inner) for k, v in zip(keys, value.values(), strict=True)]
    else:
        start, end = language.texts if are_texts else language.sequence
        parts = [_literal(each, language, "", inner) for each in value]
    line = f"{lead}{start}{', '.join(parts)}{end}"
    if len(margin + line) < _WIDTH and "\n" not in line:
        return line
    lines = _filled(parts, _WIDTH - len(inner)) if are_texts else parts
    return f"{lead}{start}\n{inner}" + f",\n{inner}".join(lines) + f"\n{margin}{end}"


def _filled(parts: Sequence[str], width: int) -> list[str]:
    lines = [*parts[:1]]
    for part in parts[1:]:
        if len(joined := f"{lines[-1]}, {part}") < width:
            lines[-1] = joined
        else:
            lines.append(part)
    return lines


def _text(text: str) -> str:
    """Both languages read these escapes alike. R can hold no NUL and no half of a character."""
    letters = re.sub("[\0\ud800-\udfff]", "\ufffd", text)
    return '"' + "".join(_ESCAPES.get(each) or _letter(each) for each in letters) + '"'


def _letter(letter: str) -> str:
    if letter.isprintable():
        return letter
    return f"\\u{ord(letter):04x}" if ord(letter) <= 0xFFFF else f"\\U{ord(letter):08x}"
