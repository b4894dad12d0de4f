"""Taking sources into a review: what the user is told first, and what the log says of them."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING
from urllib.parse import urlsplit

from ...errors import ConfselError
from ...literature.holdings import Holdings
from ...literature.records import MOST_PASSAGES, Origin, Source
from ...log.evidence import Searched, Shelved
from ...log.naming import source_name
from ...proposers.base import Proposer
from ..state import State

if TYPE_CHECKING:
    from ...literature.europe_pmc import EuropePmc

WITHOUT_SOURCES = "The log keeps its quotations. To look up more, give the sources again."


def can_consult(holdings: Holdings, proposer: Proposer | None) -> bool:
    has_papers = holdings.reading.sources or holdings.europe_pmc
    return bool(has_papers and proposer and proposer.source.kind == "model")


def disclose(holdings: Holdings, proposer: Proposer | None) -> str:
    """What will be sent on account of the sources."""
    if not (holdings.reading.sources or holdings.europe_pmc):
        return "No source could be read, so the review goes on without any."
    if not (proposer and can_consult(holdings, proposer)):
        return (
            "Sources are read by the model that proposes, and this review has none, so they are "
            "not used. You can attach references of your own once the search has ended."
        )
    search = " Europe PMC is sent two queries, which you see first." if holdings.europe_pmc else ""
    return (
        f"Passages of the sources will go to {proposer.source.name}, at most {MOST_PASSAGES} in a "
        f"prompt, and will be kept in the log.{search}"
    )


def shelve(state: State, holdings: Holdings, log: Path) -> Shelved | None:
    """The entry to write. None if the log has these sources already, and nothing is to retry."""
    sources, client, evidence = holdings.reading.sources, holdings.europe_pmc, state.evidence
    shelved = Shelved(
        origins=_origins(sources),
        papers=len(sources),
        files=tuple(source_name(path, log) for path in holdings.paths),
        europe_pmc=_without_credentials(client.url) if client else "",
    )
    is_known = evidence.shelves and {*evidence.shelves[-1].origins} == {*shelved.origins}
    has_failed = any(each.consulted.failure for each in evidence.of_these_sources)
    # Agreement to a search holds for one run, so a run that has or had one begins afresh.
    if is_known and not (has_failed or client or evidence.shelves[-1].europe_pmc):
        return None
    return shelved


def search_europe_pmc(client: EuropePmc, query: str) -> tuple[Searched, Sequence[Source] | None]:
    """The entry to write, and the papers found: None if the search failed."""
    try:
        hits = client.search(query)
    except ConfselError as error:
        return Searched(query=query, failure=str(error)), None
    references = (source.reference for source in hits.sources)
    identifiers = tuple(f"PMID {r.pmid}" if r.pmid else r.doi or r.title for r in references)
    origins = _origins(hits.sources)
    searched = Searched(query=query, total=hits.total, identifiers=identifiers, origins=origins)
    return searched, hits.sources


def _origins(sources: Sequence[Source]) -> tuple[Origin, ...]:
    return tuple(dict.fromkeys(origin for s in sources for origin in s.reference.origins))


def _without_credentials(url: str) -> str:
    address = urlsplit(url)
    return f"{address.scheme}://{address.netloc.rpartition('@')[2]}{address.path}"
