"""How a row, as it was decided, differs from what was proposed."""

from .evidence import QuotationRow
from .rows import Row


def is_misquoted(row: Row, proposed: Row | None) -> bool:
    """A quotation is decided as it was proposed. It is never written, changed or replaced."""
    return any(isinstance(each, QuotationRow) for each in (row, proposed)) and row != proposed


def changed_fields(before: Row, after: Row) -> tuple[str, ...]:
    if before == after:
        return ()

    def flat(row: Row) -> dict[str, object]:
        fields = row.model_dump()
        return {**fields.pop("variable", {}), **fields}

    old = flat(before)
    return tuple(field for field, value in flat(after).items() if old.get(field) != value)
