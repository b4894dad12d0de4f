"""What kind of values a column holds, from its codebook's own word for its type."""

import re
from typing import Literal

from .study import Column

ColumnKind = Literal["number", "category", "date"]

# In this order: "numeric date" is a date, and "integer (categorical)" a category.
_WORDS: dict[ColumnKind, str] = {
    "date": "date|datetime|timestamp|posixct",
    "category": (
        "binary|bool|boolean|logical|dichotomous|indicator|flag|categorical|category|factor|nominal"
        "|ordinal|ordered|enum|radio|dropdown|checkbox|yesno|yes no|truefalse|select one"
    ),
    "number": "continuous|count|decimal|quantitative|slider",
}
_A_CODE = re.compile(r"(?i:[_. ](id|code))$|[a-z](ID|Id|Code)$")


def kind_of(column: Column) -> ColumnKind | None:
    """None if the codebook does not say. A name such as `school_id` says that it is no quantity.

    A storage type does not say: codes are kept as "numeric", and REDCap keeps numbers as "text".

    >>> [kind_of(Column(name="x", type=word)) for word in ("Binary", "date_ymd", "count", "int")]
    ['category', 'date', 'number', None]
    >>> [kind_of(Column(name=name)) for name in ("school_id", "siteID", "area code", "lipid")]
    ['category', 'category', 'category', None]
    """
    words = re.sub(r"[^a-z]+", " ", column.type.lower())
    stated = (kind for kind in _WORDS if re.search(rf"\b({_WORDS[kind]})\b", words))
    return next(stated, "category" if _A_CODE.search(column.name) else None)
