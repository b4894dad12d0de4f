"""The ways in which a file says what role a variable has."""

import re

from .sketch import Sketch

DAGITTY_MARKS = {
    spelling: spellings[0]
    for spellings in (
        ("exposure", "e", "source"),
        ("outcome", "o", "target"),
        ("adjusted", "a"),
        ("latent", "l", "unobserved", "u"),
        ("selected", "s"),
    )
    for spelling in spellings
}
_UNMEASURED = {"latent", "unobserved", "unmeasured", "hidden"}
_NO = {"no", "n", "false", "f", "0"}
_SAYS_UNMEASURED = re.compile(
    r"""\b (un|not|non) \W? (observ|measur)(ed|able)
      | \b (latent|hidden|unknown) \W (confou|common\Wcause)
      | \b (latent|hidden) \W (variable|factor|cause)
      | (^|\() (latent|hidden) ($|\))""",
    re.VERBOSE,
)
_ONLY_MENTIONS = re.compile(
    r"""\b (prox(y|ies)|surrogates?|markers?|indicators?|flags?) \W (for|of) \b
      | \b (if|when|where|whether) \W (\w+\W){0,3} (un|not|non) \W? (observ|measur)
      | \b (proxy|indicator|flag) \)? $""",
    re.VERBOSE,
)
"""As in "proxy for unmeasured frailty" and "BMI, imputed if not measured"."""


def measurement(key: str, value: str | None) -> str | None:
    """Whether an attribute, such as DoWhy's `observed="no"`, says "latent" or "measured"."""
    key, value = key.lower(), (value or "").strip().lower()
    if key in ("observed", "measured"):
        return "latent" if value in _NO else "measured"
    if key in ("type", "status", "role") and value in _UNMEASURED:
        return "latent"
    is_mark = key in _UNMEASURED or _SAYS_UNMEASURED.search(_in_words(key))
    return "latent" if is_mark and value not in _NO else None


def mark_by_attributes(sketch: Sketch, name: str, attributes: dict[str, str]) -> None:
    """For the formats that have no marks of their own."""
    for key, value in attributes.items():
        if mark := measurement(key, value):
            sketch.marked[mark][name] = None
        elif key in ("exposure", "outcome", "adjusted", "selected") and value.lower() not in _NO:
            sketch.marked[key][name] = None


def presume_latent(sketch: Sketch, name: str, reason: str) -> None:
    """Err towards a set that can be measured, unless the diagram gives the variable a role."""
    if not sketch.has_role(name):
        sketch.marked["latent"][name] = None
        sketch.warnings.append(
            f'"{name}" is taken as unmeasured, because {reason}. If it is measured, change that, '
            'or give it observed="yes".'
        )


def mark_by_wording(sketch: Sketch) -> None:
    for name in sketch.nodes:
        wordings = map(_in_words, (name, sketch.labels.get(name, "")))
        said = [words for words in wordings if _SAYS_UNMEASURED.search(words)]
        if not all(map(_ONLY_MENTIONS.search, said)):
            presume_latent(sketch, name, "its name or label says so")
        elif said and not sketch.has_role(name):
            sketch.warnings.append(
                f'"{name}" is taken as measured, as it only mentions something unmeasured. '
                "If it is not, mark it as latent."
            )


def say_how_to_mark(sketch: Sketch, mark: str) -> None:
    sketch.warnings.append(
        f"Variables are taken as measured unless the file says otherwise. Give {mark} to any "
        "that is not."
    )


def _in_words(name: str) -> str:
    """A name with its words set apart.

    >>> _in_words("dietUnmeasured_2020")
    'diet unmeasured 2020'
    """
    return re.sub(r"_|(?<=[a-z])(?=[A-Z])", " ", name).lower()
