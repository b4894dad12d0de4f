"""Which model a review last asked, as its log tells."""

from collections.abc import Sequence
from dataclasses import dataclass

from ..log.entries import Called, Entry, Proposal


@dataclass(frozen=True)
class LastModel:
    name: str
    """Several are separated by commas."""
    endpoint: str

    @property
    def is_pasted(self) -> bool:
        return self.endpoint == "paste"


def last_model(entries: Sequence[Entry]) -> LastModel | None:
    events = [entry.event for entry in reversed(entries)]
    call = next((event.call for event in events if isinstance(event, Called)), None)
    if call is None:
        return None
    name = str(call.parameters.get("model", call.model))
    # A call is to one model, and only a proposal names all that were asked together.
    names = next((event.source.name for event in events if isinstance(event, Proposal)), "")
    return LastModel(names if name in names.split(", ") else name, call.endpoint)
