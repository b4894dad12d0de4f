"""A model as R, Python and Stata each spell it, whatever its columns are called."""

import json
import keyword
import re
from collections.abc import Callable, Iterable, Sequence

_R_RESERVED = re.compile(
    r"if|else|repeat|while|function|for|in|next|break|TRUE|FALSE|NULL|Inf|NaN|NA(_\w+_)?"
)
_STATA_RESERVED = re.compile(
    r"_(all|b|coef|cons|n|N|pi|pred|r_\w+|rc|se|skip|weight)|byte|double|float|if|in|int|long|"
    r"str\d+|strL|using|with"
)
_STATA_LONGEST = 32


def r_formula(outcome: str, terms: Sequence[str]) -> str:
    """
    >>> r_formula("death", ["statin use", "age"])
    'death ~ `statin use` + age'
    """
    return _formula(outcome, terms, _r_name)


def python_formula(outcome: str, terms: Sequence[str], columns: Iterable[str] = ()) -> str:
    """`columns` are any others that the data hold.

    >>> python_formula("death", ["statin use", "age"])
    'death ~ Q("statin use") + age'
    """
    # A column called Q hides patsy's function of that name.
    quoter = '__import__("patsy").builtins.Q' if "Q" in (outcome, *terms, *columns) else "Q"
    return _formula(outcome, terms, lambda name: _python_name(name, quoter))


def stata_names(columns: Iterable[str]) -> dict[str, str]:
    """Each column's name in Stata, which cannot quote: its own if legal, or else a distinct one.

    >>> stata_names(["pack years", "pack_years", "2nd"])
    {'pack years': 'pack_years_2', 'pack_years': 'pack_years', '2nd': '_2nd'}
    """
    names = {column: _stata_name(column) for column in columns}
    taken = {name for column, name in names.items() if name == column}
    for column, stem in names.items():
        number = 1
        while stem != column and names[column] in taken:
            number += 1
            names[column] = f"{stem[: _STATA_LONGEST - len(str(number)) - 1]}_{number}"
        taken.add(names[column])
    return names


def _stata_name(column: str) -> str:
    name = "".join(c if c.isalpha() or c in "0123456789" else "_" for c in column)
    if name[:1].isdigit():
        name = f"_{name}"
    if _STATA_RESERVED.fullmatch(name):
        name = f"v_{name}"
    return name[:_STATA_LONGEST]


def _formula(outcome: str, terms: Sequence[str], spell: Callable[[str], str]) -> str:
    return f"{spell(outcome)} ~ {' + '.join(map(spell, dict.fromkeys(terms))) or 1}"


def _r_name(name: str) -> str:
    if re.fullmatch(r"[A-Za-z][A-Za-z0-9._]*", name) and not _R_RESERVED.fullmatch(name):
        return name
    if re.fullmatch(r"\.|\.\.\.|\.\.\d+", name):  # These keep their meaning between backticks.
        return f'mget("{name}")[[1]]'
    escaped = re.sub(r"[\\`]", r"\\\g<0>", name)
    # R allows no \u between backticks, but it does allow bytes.
    letters = (c if c.isprintable() else _as_bytes(c) for c in escaped)
    return f"`{''.join(letters)}`"


def _as_bytes(letter: str) -> str:
    return "".join(f"\\x{byte:02x}" for byte in letter.encode(errors="replace"))


def _python_name(name: str, quoter: str) -> str:
    is_reserved = keyword.iskeyword(name) or name == "Intercept"
    if name.isascii() and name.isidentifier() and not is_reserved:
        return name
    # JSON would escape an astral letter as two halves, which Python does not join again.
    literal = json.dumps(name, ensure_ascii=False) if name.isprintable() else ascii(name)
    return f"{quoter}({literal})"
