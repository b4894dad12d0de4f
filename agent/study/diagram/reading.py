"""From a file in any format that we read to the dagitty text that a study keeps."""

import re
from bisect import bisect_left
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import islice
from typing import NamedTuple

from ...errors import InputError
from ..files import Upload
from ..text import decode
from .dagitty import parse_diagram, read_dagitty
from .formats import START, find_end, read_bare, refuse_known_format
from .marks import mark_by_wording
from .model import Diagram
from .names import regular, warn_of_twins
from .rcode import TOKEN, Script, code_of
from .rscript import Found, find_diagrams, follow_labels, follow_marks, refuse_other_formulas
from .sketch import Sketch
from .writing import write_lines

MAX_MEGABYTES = 4
MAX_CHARACTERS = 1_000_000
MAX_WORDS = 200_000
_PICTURES = (b"\x89PNG", b"\xff\xd8\xff", b"GIF8", b"%PDF-")
_C_COMMENT = re.compile(r"^[ \t]*(?://[^\n]*|/\*.*?(?:\*/|\Z))", re.MULTILINE | re.DOTALL)
_FENCED = re.compile(r"^[ \t]*(```|~~~).*?(?:\n[ \t]*\1[`~ \t]*$|\Z)", re.MULTILINE | re.DOTALL)
_FENCE = re.compile(r"^[ \t]*(?:```|~~~).*", re.MULTILINE)
_STATEMENT = re.compile(
    r"""^[^(\n]*(?:->|\})                               # an arrow or a brace outside a call
      | ^(?=.*<-)[^()"'\n]*$                            # an arrow, rather than R's assignment
      | \[[^][\n]*\b(?:latent|(?:un)?observed|l|u)\b    # a mark""",
    re.VERBOSE | re.MULTILINE,
)


class DiagramFile(NamedTuple):
    text: str
    """For `parse_diagram`: the file's own text if that says the same, or else a translation."""
    diagram: Diagram
    notes: tuple[str, ...]


def read_diagram(file: Upload, encoding: str | None = None) -> DiagramFile:
    """Read dagitty, `dagify()`, Graphviz or GML, alone or in a script. Raises InputError."""
    if file.data.startswith(_PICTURES):
        raise file.error("this is a picture or a PDF. Save the diagram's code as a text file.")
    file.require_size(MAX_MEGABYTES, "a diagram", "Check that this is the right file.")
    text, notes = decode(file, encoding)
    try:
        _require_length(len(text))
        _require_few_words(text)
        diagram = _read(regular(text)).finish()
        if not _says_the_same(text, diagram):
            text = _translate(diagram)
    except InputError as error:
        raise file.error(str(error)) from None
    warnings = (f"{file.name}: {warning}" for warning in diagram.warnings)
    return DiagramFile(text, diagram, (*notes, *warnings))


def is_same_diagram(logged: str, given: str) -> bool:
    """Whether `given` is what is now made of the file that an earlier version logged as it was.

    Not if that version missed an unmeasured variable, or took one variable for two.
    """
    with suppress(InputError):
        was, now = parse_diagram(logged), read_diagram(Upload("", logged.encode()))
        has_same_variables = len(was.nodes) == len(now.diagram.nodes)
        has_same_latents = set(map(regular, was.latent)) == now.diagram.latent
        return now.text == given and has_same_variables and has_same_latents
    return False


def _read(text: str) -> Sketch:
    if (chunks := code_of(text)) != text and find_diagrams(Script(chunks)):
        text = chunks  # A report's prose may well quote a piece of its diagram.
    elif START.search(_without_strings(blocks := _code_blocks(text))):
        text = blocks
    found, rest = _find_bare(text)
    script = Script(code_of(rest))
    found = sorted(found + find_diagrams(script), key=lambda diagram: diagram.line)
    if len(found) > 1:
        lines = ", ".join(str(diagram.line) for diagram in found[:10])
        raise InputError(
            f"The file holds {len(found)} diagrams, which start on lines {lines}"
            f"{' and later' if found[10:] else ''}. Save the one you want in a file of its own."
        )
    sketch = found[0].read() if found else _read_headless(text)
    follow_marks(script, sketch)
    follow_labels(script, sketch)
    mark_by_wording(sketch)
    sketch.warnings += warn_of_twins(sketch.nodes)
    return sketch


def _code_blocks(text: str) -> str:
    """A report's blocks of code in any language, on their own lines, without its prose."""
    kept, end = "", 0
    for block in _FENCED.finditer(text):
        kept += _blank(text[end : block.start()]) + block[0]
        end = block.end()
    return kept


def _find_bare(text: str) -> tuple[list[Found], str]:
    """The diagrams that stand outside any string or comment, and the text around the first."""
    visible = _without_strings(_C_COMMENT.sub(lambda comment: _blank(comment[0]), text))
    first = START.search(visible)
    if not first:
        return [], text
    start, end = first.start(), find_end(text, first.start())
    others = START.finditer(_without_strings(text[end:]))
    starts = [start, *(end + other.start() for other in others)]
    read = partial(_read_between, text, start, end)
    line_ends = [line_end.start() for line_end in re.finditer("\n", text)]
    found = [Found(bisect_left(line_ends, position) + 1, read) for position in starts]
    return found, text[:start] + _blank(text[start:end]) + text[end:]


def _read_between(text: str, start: int, end: int) -> Sketch:
    # In a report, only the diagram's own block of code could hold more of it.
    is_fenced = len(above := _FENCE.split(text[:start])) % 2 == 0
    below = _FENCE.split(text[end:])[0] if is_fenced else text[end:]
    before, after = (re.sub(r"(#|(?<!:)//).*", "", part) for part in (above[-1], below))
    if stray := _STATEMENT.search(after):
        line = text.count("\n", 0, end) + after.count("\n", 0, stray.start()) + 1
        raise InputError(
            f"Line {line} looks like part of the diagram, but comes after its closing bracket. "
            "Move it inside, or remove it."
        )
    sketch = read_bare(_blank(text[:start]) + text[start:end])
    if before.strip():
        line = text.count("\n", 0, start) + 1
        sketch.warnings.append(f"The diagram starts on line {line}. Text before it is not drawn.")
    if after.strip("; \t\n"):
        line = text.count("\n", 0, end) + 1
        sketch.warnings.append(f"The diagram ends on line {line}. Text after it is not drawn.")
    return sketch


def _read_headless(text: str) -> Sketch:
    try:
        return read_dagitty(text)
    except InputError:
        refuse_known_format(text)
        refuse_other_formulas(Script(code_of(text)))
        if re.search(r"\b(library|dag|dagitty|dagify|grViz)\s*\(|\bdo\.call\b|(?m:^import )", text):
            raise InputError(
                "No diagram is written out in this script, and its code is not run. Print the "
                "finished diagram, and save that as a file."
            ) from None
        raise


def _says_the_same(text: str, diagram: Diagram) -> bool:
    """Keeping the user's own text keeps their layout, and lets the file match its earlier log."""
    with suppress(InputError):
        return replace(parse_diagram(text), warnings=diagram.warnings) == diagram
    return False


def _translate(diagram: Diagram) -> str:
    lines, length = [], 0
    for line in write_lines(diagram):
        length += len(line)
        _require_length(length)
        lines.append(line)
    return "".join(lines)


def _require_length(characters: int) -> None:
    if characters > MAX_CHARACTERS:
        raise InputError(
            f"the diagram is over the limit of {MAX_CHARACTERS:,} characters. "
            "Check that this is the right file."
        )


def _require_few_words(text: str) -> None:
    """Parsing takes its time by the word, not by the character."""
    if any(islice(re.finditer(r"\w+|\S", text), MAX_WORDS, None)):
        raise InputError(
            f"the diagram is over the limit of {MAX_WORDS:,} words and signs. "
            "Check that this is the right file."
        )


def _without_strings(text: str) -> str:
    """Strings are emptied and comments blanked, and everything else keeps its place."""

    def hide(token: re.Match[str]) -> str:
        if token["string"] and len(token[0]) > 1:
            return f'"{_blank(token[0][1:-1])}"'
        return _blank(token[0]) if token["comment"] else token[0]

    return TOKEN.sub(hide, text)


def _blank(text: str) -> str:
    return re.sub(r"[^\n]", " ", text)
