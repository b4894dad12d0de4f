"""What the user gave a run to consult. Cheap to import: the readers are loaded when needed."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from ..cards.wording import count
from ..study.files import Upload
from .records import Reading

if TYPE_CHECKING:
    from .europe_pmc import EuropePmc


@dataclass(frozen=True)
class Holdings:
    reading: Reading
    paths: tuple[Path, ...] = ()
    europe_pmc: EuropePmc | None = None

    @property
    def notes(self) -> list[str]:
        sources = self.reading.sources
        read = [f"Read {count(len(sources), 'source')}."] * bool(sources)
        if silent := sum(not source.passages for source in sources):
            read.append(f"With no abstract or text to quote: {silent:,}.")
        return [*read, *self.reading.notes, *(f"Not read: {p}" for p in self.reading.problems)]


def gather_holdings(
    given: Sequence[Path | Upload], europe_pmc_url: str | None, encoding: str | None = None
) -> Holdings | None:
    """None if nothing was given. An empty address is Europe PMC's own. Raises InputError."""
    if not given and europe_pmc_url is None:
        return None
    from .europe_pmc import DEFAULT_URL, EuropePmc
    from .load import read_sources

    client = None if europe_pmc_url is None else EuropePmc(europe_pmc_url or DEFAULT_URL)
    paths = tuple(path for path in given if isinstance(path, Path))
    return Holdings(read_sources(given, encoding), paths, client)
