"""Conditions on a column, as a restriction or a codebook words them."""

import re
from dataclasses import dataclass
from typing import Self

_COMPARISON = re.compile(r"\s*(<=|>=|<|>)\s*([-+]?\d*\.?\d+|\d{4}-\d\d-\d\d)\s*")
_EQUATION = re.compile(r"""\s*\[?([^][()=<>!≥≤≠]+?)\]?\s*([=<>!≥≤≠]+)\s*['"]?([\w.-]+)['"]?\s*""")


@dataclass(frozen=True)
class Condition:
    """What a column's value must be."""

    column: str
    test: str
    """`in`, `not in`, or one of `<`, `<=`, `>` and `>=` with a single number or date."""
    values: tuple[str, ...]
    """Codes, or their labels."""

    @classmethod
    def of(cls, column: str, *kept: str) -> Self:
        """From the values that are kept, or from one comparison.

        >>> Condition.of("age", "≥ 18")
        Condition(column='age', test='>=', values=('18',))
        >>> Condition.of("region", "north", "east").test
        'in'
        """
        text = kept[0].replace("≥", ">=").replace("≤", "<=") if len(kept) == 1 else ""
        if found := _COMPARISON.fullmatch(text):
            return cls(column, found[1], (found[2],))
        if found := re.fullmatch(r"\s*(?:!=|≠)\s*(.+)", text):
            return cls(column, "not in", (found[1],))
        return cls(column, "in", kept)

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
