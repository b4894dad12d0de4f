"""Conditions on a column, as a restriction or a codebook words them."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Self

_COMPARISON = re.compile(r"\s*(<=|>=|<|>)\s*([-+]?\d*\.?\d+|\d{4}-\d\d-\d\d)\s*")
_EQUATION = re.compile(r"""\s*\[?([^][()=<>!≥≤≠]+?)\]?\s*([=<>!≥≤≠]+)\s*['"]?([\w.-]+)['"]?\s*""")
_TESTS = {
    "in": "",
    "not in": "not ",
    "<": "below ",
    "<=": "at most ",
    ">": "above ",
    ">=": "at least ",
}


@dataclass(frozen=True)
class Condition:
    """What a column's value must be."""

    column: str
    test: str
    """`in`, `not in`, or one of `<`, `<=`, `>` and `>=` with a single number or date."""
    values: tuple[str, ...]
    """Codes, or their labels."""

    @classmethod
    def of(cls, column: str, kept: str) -> Self:
        """From a value that is kept, or a comparison.

        >>> Condition.of("age", "≥ 18")
        Condition(column='age', test='>=', values=('18',))
        """
        if found := _COMPARISON.fullmatch(kept.replace("≥", ">=").replace("≤", "<=")):
            return cls(column, found[1], (found[2],))
        if found := re.fullmatch(r"\s*(?:!=|≠)\s*(.+)", kept):
            return cls(column, "not in", (found[1],))
        return cls(column, "in", (kept,))

    @classmethod
    def all_of(cls, column: str, kept: Iterable[str]) -> tuple[Self, ...]:
        """Any one of the values will do, but every comparison must hold.

        >>> [str(each) for each in Condition.all_of("age", [">= 25", "< 75"])]
        ['at least 25', 'below 75']
        >>> Condition.all_of("age", [">= 25 and < 75"]) == Condition.all_of("age", [">=25", "<75"])
        True
        >>> [str(each) for each in Condition.all_of("region", ["north", "east and west"])]
        ['north or east and west']
        """
        parts = (part for text in kept for part in re.split(r"\s+and\s+(?=[<>≥≤≠!])", text))
        rules = [cls.of(column, part) for part in parts]
        values = tuple(rule.values[0] for rule in rules if rule.test == "in")
        others = tuple(rule for rule in rules if rule.test != "in")
        return (cls(column, "in", values), *others) if values else others

    def __str__(self) -> str:
        return _TESTS[self.test] + " or ".join(self.values)

    @classmethod
    def read(cls, text: str) -> Self | None:
        """From one plain equation, such as REDCap's. None for anything more.

        >>> Condition.read("[sex] = '1'"), Condition.read("[a] = 1 and [b] = 2")
        (Condition(column='sex', test='in', values=('1',)), None)
        """
        if not (found := _EQUATION.fullmatch(text)):
            return None
        sign = {"=": "", "==": "", "<>": "!="}.get(found[2], found[2])
        condition = cls.of(found[1], sign + found[3])
        return condition if condition.values == (found[3],) else None

    @property
    def is_one_value(self) -> bool:
        """Whether everyone who meets it is alike in the column."""
        return self.test == "in" and len(self.values) == 1
