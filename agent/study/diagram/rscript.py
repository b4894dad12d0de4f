"""Finding the diagrams of a script, and following the marks that its code sets on them."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial

from ...errors import InputError
from .dagify import add_labels, read_dagify
from .formats import is_whole_diagram, read_bare
from .rcode import Call, Expression, Script, Token
from .sketch import Sketch

_SETTERS = {
    "exposures": "exposure",
    "outcomes": "outcome",
    "latents": "latent",
    "adjustedNodes": "adjusted",
}
_STATUSES = {"exposure": "exposure", "outcome": "outcome", "latent": "latent"}
_STATUSES |= {"source": "exposure", "target": "outcome", "adjustednode": "adjusted"}
_TEXT_BUILDERS = ("paste", "paste0", "sprintf", "glue", "str_glue", "str_c", "sub", "gsub")


@dataclass(frozen=True)
class Found:
    line: int
    read: Callable[[], Sketch]


def find_diagrams(script: Script) -> list[Found]:
    found = [
        Found(call.line, partial(read_dagify, call, script)) for call in script.calls("dagify")
    ]
    strings = dict.fromkeys(_whole_strings(script))
    for call in script.calls("dagitty", "grViz"):
        given = [value for key, value in call.arguments if key in ("", "x", "diagram")]
        match script.resolve(given[0]) if given else []:
            case [Token("string") as string]:
                strings[string] = None
    found += [Found(string.line, partial(_read_string, string)) for string in strings]
    found += [
        Found(call.line, partial(_refuse_built, call.line))
        for call in script.calls(*_TEXT_BUILDERS)
        if _builds_diagram(call)
    ]
    return sorted(found, key=lambda diagram: diagram.line)


def refuse_other_formulas(script: Script) -> None:
    """Name a function other than `dagify()` that is given a diagram, such as `check_dag()`."""
    names = {token.text for block in script.blocks for token in block.inner}
    for call in script.calls(*(name for name in names if "dag" in name.lower())):
        values = (script.resolve(value) for _, value in call.arguments)
        if any(token.is_sign("~") for value in values for token in value):
            raise InputError(
                f"Line {call.line}: the formulas of {call.name}() are not read. Write them in a "
                'call of dagify(), as in dagify(y ~ x + z, x ~ z, exposure = "x", outcome = "y").'
            )


def follow_marks(script: Script, sketch: Sketch) -> None:
    """Apply `latents(g) <- …`, its kin and `setVariableStatus()`, or warn that they are not."""
    for call in script.calls(*_SETTERS, "setVariableStatus"):
        if call.name not in _SETTERS:
            _set_mark(sketch, call, *_status(call, script))
        elif call.assigned:
            _set_mark(sketch, call, _SETTERS[call.name], _names(call, script))


def follow_labels(script: Script, sketch: Sketch) -> None:
    """Apply ggdag's `dag_label()` and `label(g) <- …`, which may call a variable unmeasured."""
    for call in script.calls("dag_label"):
        if call.arguments:
            add_labels(sketch, call.arguments[-1][1], script)
    for call in script.calls("label"):  # Other packages label a column of data so, with one string.
        if any(name in sketch.nodes for name, _ in script.strings(call.assigned) or ()):
            add_labels(sketch, call.assigned, script)


def _whole_strings(script: Script) -> Iterator[Token]:
    """Strings that hold a diagram from end to end, and are no template for one."""
    templates = {
        token
        for call in script.calls(*_TEXT_BUILDERS)
        for _, value in call.arguments
        for token in value
    }
    for block in script.blocks:
        for at, token in enumerate(block.inner):
            if token.kind == "string" and token not in templates and is_whole_diagram(token.text):
                if any(
                    after.text in (".format", "%", "+") for after in block.inner[at + 1 : at + 2]
                ):
                    _refuse_built(token.line)
                yield token


def _builds_diagram(call: Call) -> bool:
    texts = (value[0].text for _, value in call.arguments if value[0].kind == "string")
    return "sub" not in call.name and any(re.match(r"\s*(dag|digraph)\b.*\{", t) for t in texts)


def _read_string(string: Token) -> Sketch:
    # An escaped line break ends a comment as a real one does.
    has_comments = "#" in string.text or "//" in string.text
    text = re.sub(
        r'"[^"\n]*"|\r',
        lambda part: "\n" if part[0] == "\r" and has_comments else part[0].replace("\r", " "),
        string.text,
    )
    return read_bare("\n" * (string.line - 1) + text)


def _refuse_built(line: int) -> Sketch:
    raise InputError(
        f"Line {line}: the diagram is put together by code, which is not run. Print the finished "
        "diagram, and save that as a file."
    )


def _names(call: Call, script: Script) -> list[str] | None:
    match call.name, call.assigned:
        case "latents", [Token("name", "c" | "union"), Token("(", inner=inner)]:
            match inner:  # The earlier latent marks are kept in any case.
                case [Token("name", "latents"), Token("("), Token("sign", ","), *rest]:
                    vector = [Token("name", "c", call.line), Token("(", "(", call.line, rest)]
                    return _values(rest, script) or _values(vector, script)
    return _values(call.assigned, script)


def _status(call: Call, script: Script) -> tuple[str | None, list[str] | None]:
    """The last two arguments, since a pipe may supply the first."""
    named = {key: value for key, value in call.arguments if key}
    unnamed = [value for key, value in call.arguments if not key]
    for key in ("value", "status"):
        if key not in named:
            named[key] = unnamed.pop() if unnamed else []
    status = "".join(_values(named["status"], script) or ())
    return _STATUSES.get(status.lower()), _values(named["value"], script)


def _values(expression: Expression, script: Script) -> list[str] | None:
    strings = script.strings(expression)
    return None if strings is None else [value for _, value in strings]


def _set_mark(sketch: Sketch, call: Call, mark: str | None, names: list[str] | None) -> None:
    where = f"Line {call.line}: {call.name}()"
    if mark is None or names is None:
        risk = ", and a set may hold an unmeasured variable" if mark in (None, "latent") else ""
        sketch.warnings.append(
            f"{where} has no effect, as R code is not run{risk}. Write the names out in quotes, "
            "or put the marks in the diagram itself."
        )
        return
    sketch.warnings += [
        f'{where} names "{name}", which is not in the diagram. Check its spelling.'
        for name in names
        if name not in sketch.nodes
    ]
    if known := [name for name in names if name in sketch.nodes]:
        # R would forget the earlier latent marks too, but what was once unmeasured stays so.
        earlier = sketch.marked[mark] if mark == "latent" else {}
        sketch.marked[mark] = earlier | dict.fromkeys(known)
        sketch.warnings.append(f"{where} marks {', '.join(known)} as {mark}.")
