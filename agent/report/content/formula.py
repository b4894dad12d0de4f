"""A set as a model formula, for R and for Python."""

import json
import keyword
import re
from collections.abc import Callable, Sequence

_R_RESERVED = re.compile(
    r"if|else|repeat|while|function|for|in|next|break|TRUE|FALSE|NULL|Inf|NaN|NA(_\w+_)?"
)


def r_formula(outcome: str, terms: Sequence[str]) -> str:
    """
    >>> r_formula("death", ["statin use", "age"])
    'death ~ `statin use` + age'
    """
    return _formula(outcome, terms, _r_name)


def python_formula(outcome: str, terms: Sequence[str]) -> str:
    """
    >>> python_formula("death", ["statin use", "age"])
    'death ~ Q("statin use") + age'
    """
    return _formula(outcome, terms, _python_name)


def _formula(outcome: str, terms: Sequence[str], spell: Callable[[str], str]) -> str:
    return f"{spell(outcome)} ~ {' + '.join(map(spell, dict.fromkeys(terms)))}"


def _r_name(name: str) -> str:
    if re.fullmatch(r"[A-Za-z][A-Za-z0-9._]*", name) and not _R_RESERVED.fullmatch(name):
        return name
    escaped = re.sub(r"[\\`]", r"\\\g<0>", name)
    # R allows no \u between backticks, but it does allow bytes.
    letters = (c if c.isprintable() else _as_bytes(c) for c in escaped)
    return f"`{''.join(letters)}`"


def _as_bytes(letter: str) -> str:
    return "".join(f"\\x{byte:02x}" for byte in letter.encode(errors="replace"))


def _python_name(name: str) -> str:
    if name.isascii() and name.isidentifier() and not keyword.iskeyword(name):
        return name
    return f"Q({json.dumps(name, ensure_ascii=not name.isprintable())})"
