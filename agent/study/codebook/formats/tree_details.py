"""The details that JSON or YAML nests within a variable's entry, or states once above it."""

from collections.abc import Iterable, Iterator
from typing import Any

from ...cells import key
from ..headings import detail_under

Variable = tuple[dict[str, str], dict[str, str]]
"""An entry's own cells, and its further details by kind."""

_CODE_KEYS = ("value", "code", "const")
_LABEL_KEYS = ("label", "title", "meaning", "description", "text", "name")
_MORE_CODES = ("labels", "enumlabels", "oneof", "anyof")
_WRAPPERS = ("schema", "tableschema", "items", "resources", "tables", "sections", "forms")


def nested_details(entry: Any) -> dict[str, str]:
    """Codes with their labels, and missing codes. A bare list of values may be the data's own."""
    details: dict[str, str] = {}
    for field, held in entry.items() if isinstance(entry, dict) else ():
        if not isinstance(held, list | dict):
            continue
        kind = "values" if key(field) in _MORE_CODES else detail_under(field)
        items = held if isinstance(held, list) else [{code: held[code]} for code in held]
        lines = [line for item in items if (line := _line(item))]
        # Under "missing" alone, or keyed under "missing values", there may be rows or counts.
        is_declared = "code" in key(field) or ("value" in key(field) and isinstance(held, list))
        if kind == "values" or (kind == "missing" and is_declared):
            details[kind] = details.get(kind) or "\n".join(lines)
        elif kind in ("type", "timing"):
            details[kind] = ", ".join(line for line in lines if line != "null" and "=" not in line)
    return details


def inherit(variables: Iterable[Variable], name: str, holder: Any) -> Iterator[Variable]:
    """With the title and the missing codes of what holds them, unless they have nearer ones."""
    fields = holder if isinstance(holder, dict) else {}
    titles = (*map(fields.get, ("title", "name", "label")), "" if key(name) in _WRAPPERS else name)
    title = next((each for each in titles if each and isinstance(each, str)), "")
    missing = nested_details({each: fields[each] for each in fields if each == "missingValues"})
    for cells, details in variables:
        yield cells, missing | details | {"heading": details.get("heading") or title}


def _line(item: Any) -> str:
    """As a table's cell would give it."""
    if not isinstance(item, dict):
        return item if isinstance(item, str) else str(item) if type(item) is int else ""
    fields = {key(field): value for field, value in item.items()}
    code = next((fields[each] for each in _CODE_KEYS if each in fields), None)
    label = next((fields[each] for each in _LABEL_KEYS if each in fields), None)
    if code is None and len(item) == 1:
        ((code, label),) = item.items()
    if isinstance(label, dict):
        label = label.get("en") or label.get("label")
    if not isinstance(code, str | int) or code == "":
        return ""
    return f"{code} = {' '.join(label.split())}" if isinstance(label, str) else str(code)
