"""Reading a call of ggdag's `dagify()`, in which `y ~ x + z` says that x and z cause y."""

from collections.abc import Iterator
from itertools import product

from ...errors import InputError
from .rcode import UNCLOSED, Call, Expression, Script
from .sketch import Sketch, too_deep

_MARKS = ("exposure", "outcome", "latent")


def read_dagify(call: Call, script: Script) -> Sketch:
    sketch = Sketch()
    options: dict[str, Expression] = {}
    for key, value in call.arguments:
        if value[-1].is_sign(UNCLOSED):
            raise InputError(f"Line {call.line}: dagify() is not closed. Look for a missing ).")
        if key in (*_MARKS, "labels", "label", "coords"):
            options[key] = options.get(key, []) + value  # One that is given twice is not followed.
        else:
            _add_formula(sketch, key, value, script)
    for mark in _MARKS:
        if mark in options:
            _add_mark(sketch, mark, options[mark], script)
    if labels := options.get("labels") or options.get("label"):
        add_labels(sketch, labels, script)
    return sketch


def _add_formula(sketch: Sketch, key: str, argument: Expression, script: Script) -> None:
    formula = script.resolve(argument)
    tilde = next((at for at, token in enumerate(formula) if token.is_sign("~")), 0)
    if not tilde or formula[-1].is_sign("~", "+", "*", ":"):
        raise InputError(
            f'Line {argument[0].line}: "{key or argument[0].text}" does not begin a formula such '
            "as y ~ x + z, and R code is not run. Besides formulas, dagify() takes exposure, "
            "outcome, latent, labels and coords."
        )
    try:
        effects = [name for name, _ in _terms(formula[:tilde], "<-")]
        causes = list(_terms(formula[tilde + 1 :], "<-"))
    except RecursionError:
        raise too_deep() from None
    sketch.nodes.update(dict.fromkeys(effects))
    for effect, (cause, arrow) in product(effects, causes):
        sketch.add_edge(effect, arrow, cause)


def _terms(tokens: Expression, arrow: str) -> Iterator[tuple[str, str]]:
    """Each variable and its arrow. As in R, a second ~ reaches to the end of its brackets."""
    for at, token in enumerate(tokens):
        following = tokens[at + 1] if at + 1 < len(tokens) else None
        follows_term = at > 0 and tokens[at - 1].kind != "sign"
        if token.kind == "(":
            yield from _terms(token.inner, arrow)
        elif token.is_sign("~") and not follows_term:
            arrow = "<->"
        elif token.kind in ("name", "string") and token.text != "." and not follows_term:
            is_function_or_keyword = following and (following.kind == "(" or following.is_sign("="))
            if not is_function_or_keyword:
                yield " ".join(token.text.split()), arrow
        elif token.is_sign("-") and following and following.kind == "number":
            continue
        elif token.kind != "number" and not token.is_sign("+", "*", ":", "^", ",", "="):
            raise InputError(
                f'Line {token.line}: a formula of dagify() cannot be read at "{token.text}". Join '
                "names with +, put commas between formulas, and `backticks` around odd names."
            )


def _add_mark(sketch: Sketch, mark: str, value: Expression, script: Script) -> None:
    names, line = script.strings(value), value[0].line
    if names is None:
        problem = f"Line {line}: R code is not run, so the value of {mark} is not known."
        if mark == "latent":
            raise InputError(f'{problem} Write the names out, as in latent = c("U", "V").')
        sketch.warnings.append(f"{problem} Give it with --{mark}.")
    for _, name in names or ():
        if name not in sketch.nodes:
            raise InputError(f'Line {line}: {mark} names "{name}", which is in no formula.')
        sketch.marked[mark][name] = None


def add_labels(sketch: Sketch, value: Expression, script: Script) -> None:
    labels = script.strings(value)
    if labels is None:
        sketch.warnings.append(
            f"Line {value[0].line}: R code is not run, so the labels were not read."
        )
    for name, label in labels or ():
        if name in sketch.nodes and label.strip():
            sketch.labels.setdefault(name, " ".join(label.split()))
