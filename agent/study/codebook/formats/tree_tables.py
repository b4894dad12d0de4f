"""Finding the table within the lists and dictionaries of JSON, YAML or TOML.

A key may be a participant's name as easily as a variable's. So keys are headed "variable" only
where the file says that they are variables, and otherwise face the checks on any column of names.
"""

import re
from collections.abc import Iterator, Sequence
from typing import Any

from ...cells import is_code, is_familiar, is_participant_code, is_trait, is_value, key
from ..headings import (
    label_columns,
    name_columns,
    says_details,
    says_people,
    says_variables,
)
from ..sheet import MAX_ROWS, SAMPLE_ROWS, Sheet, rows_of_records
from .tree_details import Variable, inherit, nested_details

Record = dict[str, str]

_HOLDS_VARIABLES = re.compile(r"columns|fields|properties|variablemeasured|questions")
_HOLDS_VALUES = re.compile(r"(levels|values|choices|options|categories|codes|responses|examples)")
_DEEPEST = 12


def read_tree(tree: Any, notes: tuple[str, ...]) -> Sheet:
    """The variables, wherever they are in the tree, or else its largest table."""
    if not _is_by_column(tree):
        for must_be_named in (True, False):
            found = list(inherit(_variables(tree, "", must_be_named), "", tree))
            records = [record for record, _ in found]
            if found and 2 * sum(map(_may_be_a_note, records)) <= len(found):
                rows = rows_of_records(records, [aside for _, aside in found])
                return Sheet(rows, notes=notes, may_head_data=False)
    table, is_headed = _largest_table(tree)
    return Sheet(table, notes=notes, may_head_data=is_headed or any(map(is_familiar, table[0])))


def _variables(node: Any, title: str, must_be_named: bool, depth: int = 0) -> Iterator[Variable]:
    """The described entries, or only those under a title such as "variables"."""
    if depth > _DEEPEST or is_participant_code(title) or _is_a_participant(node):
        return
    is_named = _names_variables(title)
    entries = _entries(node)
    if not is_named and not must_be_named and says_people(title.removesuffix("s")):
        return
    described = [_is_described(entry) for _, entry in entries[:SAMPLE_ROWS]]
    if (is_named or not must_be_named) and 2 * sum(described) > len(described):
        yield from _described(entries, is_named, depth)
        return
    for name, entry in entries[:MAX_ROWS]:
        if isinstance(entry, list | dict) and not _HOLDS_VALUES.fullmatch(key(name)):
            inner = _variables(entry, name, must_be_named, depth + 1)
            yield from inherit(inner, "" if _names_variables(name) else name, entry)


def _described(entries: list[tuple[str, Any]], is_named: bool, depth: int) -> Iterator[Variable]:
    for name, entry in entries:
        # A section or a table has a description too, and holds its own variables.
        if inner := list(_variables(entry, "", True, depth + 1)):
            yield from inherit(inner, name, entry)
        elif isinstance(entry, dict) or is_named:
            yield _named(name, _cells(entry), is_named), nested_details(entry)


def _named(name: str, cells: Record, is_variable: bool) -> Record:
    """With the name first, from the entry's key or else from its own fields."""
    heading = "variable" if is_variable else "name"
    if name and not name.isdecimal():
        # Beside a key, "name" is the name written out, which may be a person's.
        own = "title" if is_variable else "full name"
        return {heading: name} | {own if key(k) == "name" else k: v for k, v in cells.items()}
    if is_variable and not any(map(says_variables, cells)):
        for own in ("name", "column", "field", "id", "key"):
            if found := next((field for field in cells if key(field) == own), None):
                return {heading: cells.pop(found)} | cells
    return cells


def _names_variables(title: str) -> bool:
    return says_variables(title) or bool(_HOLDS_VARIABLES.fullmatch(key(title)))


def _is_described(entry: Any) -> bool:
    cells = _cells(entry)
    is_labelled = bool(label_columns([field for field, cell in cells.items() if cell]))
    return (is_labelled or _is_typed(cells)) and not _is_a_participant(entry)


def _is_typed(cells: Record) -> bool:
    return any(key(field) == "type" or says_details(field) for field in cells if cells[field])


def _may_be_a_note(record: Record) -> bool:
    """A description under a key such as ab12 could be a note on a participant."""
    return is_code(record.get("name", "")) and not _is_typed(record)


def _is_a_participant(node: Any) -> bool:
    """Whatever lies within a participant's record is theirs, however it is titled."""
    return any(
        is_value(cell) if is_trait(field) else says_people(field) and is_participant_code(cell)
        for field, cell in _cells(node).items()
        if cell
    )


def _entries(node: Any) -> list[tuple[str, Any]]:
    """The items with their keys. YAML often makes each key a list item of its own."""
    if isinstance(node, dict):
        return list(node.items())
    if not isinstance(node, list):
        return []
    if all(isinstance(item, dict) and len(item) == 1 for item in node):
        entries = [entry for item in node for entry in item.items()]
        if len(dict(entries)) > 1:
            return entries
    return [("", item) for item in node]


def _cells(entry: Any) -> Record:
    return (
        {field: _cell(value) for field, value in entry.items()} if isinstance(entry, dict) else {}
    )


def _cell(value: Any) -> str:
    """A label may be given in several languages. Any other collection holds codes or values."""
    if isinstance(value, dict):
        value = value.get("en")
    return "" if value is None or isinstance(value, list | dict) else str(value)


def _is_by_column(node: Any) -> bool:
    """As R and pandas can save a table: each key is a heading, over a list or numbered cells."""

    def is_column(cells: Any) -> bool:
        is_numbered = isinstance(cells, dict) and all(map(str.isdecimal, cells))
        return (isinstance(cells, list) or is_numbered) and _is_flat(cells)

    if not isinstance(node, dict) or len(node) < 2 or not all(map(is_column, node.values())):
        return False
    return len(set(map(len, node.values()))) == 1


def _is_flat(node: Any) -> bool:
    return not any(isinstance(entry, list | dict) for _, entry in _entries(node)[:SAMPLE_ROWS])


def _largest_table(node: Any, depth: int = 0) -> tuple[Sequence[Sequence[str]], bool]:
    """Its rows, and whether the first is a header that every record of a list repeats."""
    entries = _entries(node)
    if _is_by_column(node):
        columns = ([_cell(cell) for _, cell in _entries(column)] for _, column in entries)
        return [list(node), *zip(*columns, strict=True)], False
    if not entries:
        return [[]], False
    if isinstance(node, list) and not entries[0][0]:
        if all(isinstance(item, dict) for item in node):
            is_regular = len(node) > 1 and node[0].keys() == node[1].keys()
            return rows_of_records(list(map(_cells, node))), is_regular
        return [list(map(_cell, row if isinstance(row, list) else [row])) for row in node], True

    inner = [(name, entry) for name, entry in entries if entry and isinstance(entry, list | dict)]
    if len(inner) > 1 and all(isinstance(entry, dict) and _is_flat(entry) for _, entry in inner):
        fields = [field for _, entry in inner for field in entry]
        if len(set(fields)) < 0.8 * len(fields):  # Records, rather than sections of one list.
            # Beside a field that names a variable, the key says whose the record is.
            corner = "id" if name_columns(fields) else ""
            return rows_of_records([{corner: name} | _cells(entry) for name, entry in inner]), False
        return [pair for _, entry in inner for pair in _cells(entry).items()], False
    inner = [(name, entry) for name, entry in inner if not is_participant_code(name)]
    if depth < _DEEPEST and inner and not _is_a_participant(node):
        named = [entry for entry in inner if _names_variables(entry[0])]
        _, largest = max(named or inner, key=lambda entry: len(entry[1]))
        if named or 2 * len(largest) >= len(entries) - len(inner):
            rows, has_own_header = _largest_table(largest, depth + 1)
            if named or len(rows[0]) > 1:  # A lone list under any other title holds values.
                return rows, has_own_header
    return [(name, _cell(entry)) for name, entry in entries], False
