"""Where a review stands with the literature: what was consulted, what was found, what is left."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from typing import TYPE_CHECKING, Literal

from ...cards.evidence import QueriesRow, QuotationRow, ReferenceRow
from ...cards.names import fold
from ...cards.questions import CandidatesQuestion, EvidenceQuestion, QueriesQuestion
from ...cards.rows import CauseRow, RouteRow
from ...cards.screened import ScreenRow
from ...cards.wording import count
from ...literature.records import Reference
from ...log.evidence import Searched, Shelved
from ..history import Consultation, Offer, Ruling

if TYPE_CHECKING:
    from ..state import State

Consulting = Literal["not", "in turn", "in the background"]
"""Whether this run has sources and a model, and when it consults them. The log does not say."""


class Evidence:
    def __init__(self, state: State) -> None:
        self._state = state
        exposure, outcome = state.ends
        shelves = [(e.seq, e.event) for e in state.entries if isinstance(e.event, Shelved)]
        self.shelves = [shelf for _, shelf in shelves]
        self.shelved_at = shelves[-1][0] if shelves else 0
        self.question = EvidenceQuestion(exposure=exposure, outcome=outcome)
        self.candidates_question = CandidatesQuestion(exposure=exposure, outcome=outcome)
        self.queries_question = QueriesQuestion(
            exposure=exposure, outcome=outcome, sources=self.shelved_at
        )

    # What was consulted

    @cached_property
    def searches(self) -> list[tuple[str, Searched]]:
        """Each with its time."""
        return [(e.time, e.event) for e in self._state.entries if isinstance(e.event, Searched)]

    @property
    def failed_searches(self) -> list[Searched]:
        """Those that no later try made good."""
        latest = {search.query: search for _, search in self.searches}
        return [search for search in latest.values() if search.failure]

    @property
    def agreed_queries(self) -> list[str]:
        rulings = (r for r in self._state.accepted if r.question == self.queries_question)
        return [query for r in rulings if isinstance(r.row, QueriesRow) for query in r.row.queries]

    @cached_property
    def consultations(self) -> list[Consultation]:
        """Those about the present exposure and outcome."""
        return [c for c in self._state.history.consultations if c.question == self.question]

    @cached_property
    def of_these_sources(self) -> list[Consultation]:
        return [each for each in self.consultations if each.seq > self.shelved_at]

    @cached_property
    def references(self) -> dict[str, Reference]:
        consulted = (each.consulted for each in self._state.history.consultations)
        return {reference.id: reference for each in consulted for reference in each.references}

    @cached_property
    def _sought_candidates(self) -> Consultation | None:
        sought = [c for c in self.of_these_sources if c.consulted.use == "candidates"]
        return next(filter(self._state.history.is_fresh, reversed(sought)), None)

    # What is left to consult, in this run

    @property
    def lacks_candidates(self) -> bool:
        return self._state.consulting != "not" and self._sought_candidates is None

    @cached_property
    def lacks_support(self) -> list[str]:
        if self._state.consulting == "not":
            return []
        tried = {name for each in self.of_these_sources for name in each.consulted.names}
        return [name for name in self.claims if name not in tried]

    # What was found

    @cached_property
    def claims(self) -> dict[str, tuple[str, ...]]:
        """For each variable that is in, what it is claimed to affect."""
        state = self._state
        targets: dict[str, list[str]] = {
            name: [] for name, variable in state.variables.items() if variable.timing != "after"
        }
        for row in (ruling.row for ruling in state.accepted):
            for name in (variable.name for variable in row.variables if variable.name in targets):
                if isinstance(row, CauseRow):
                    targets[name] += (effect.on for effect in row.effects)
                elif isinstance(row, RouteRow):
                    targets[name].append(row.toward)
                elif isinstance(row, ScreenRow):
                    targets[name] += state.ends
        return {name: tuple(dict.fromkeys(on)) or state.ends for name, on in targets.items()}

    @cached_property
    def quotations(self) -> list[tuple[Offer, QuotationRow]]:
        """All that passed the check, whether kept, dropped or undecided."""
        offers = self._state.history.offered.get(self.question, ())
        return [(o, row) for o in offers if isinstance(row := o.proposed.row, QuotationRow)]

    def bears_on_a_claim(self, row: QuotationRow) -> bool:
        return row.name in self.claims and row.on in ("", *self.claims[row.name])

    @property
    def own_references(self) -> list[tuple[Ruling, ReferenceRow]]:
        rulings = (r for r in self._state.accepted if r.question == self.question)
        return [(ruling, ruling.row) for ruling in rulings if isinstance(ruling.row, ReferenceRow)]

    @cached_property
    def open_candidates(self) -> list[Offer]:
        """Those that nobody has decided, and that the review has not since come to by itself."""
        history = self._state.history
        return [
            offer
            for offer in history.offered.get(self.candidates_question, ())
            if offer.id not in history.rulings and isinstance(offer.proposed.row, CauseRow)
            if not self.has_considered(offer.proposed.row)
        ]

    def has_considered(self, candidate: CauseRow) -> bool:
        (names, columns), variable = self._considered, candidate.variable
        is_recorded = variable.measured == "yes" and bool(variable.columns)
        return fold(variable.name) in names or (is_recorded and columns >= {*variable.columns})

    @cached_property
    def _considered(self) -> tuple[set[str], set[str]]:
        """Names and columns. An exclusion not looked at by itself is worth a second thought."""
        state = self._state
        names, columns = set(map(fold, state.names)), set(state.coverage.end_columns)
        columns.update(state.coverage.measured_by)
        rows = [(r.row, not r.together) for r in state.rulings if state.coverage.is_current(r)]
        rows += [(offer.proposed.row, False) for offer in state.coverage.undecided_exclusions]
        for row, singly in rows:
            if isinstance(row, CauseRow):
                names.add(fold(row.variable.name))
            elif isinstance(row, ScreenRow) and (singly or row.role == "consequence"):
                names.add(fold(row.name))
                columns.update(row.columns)
        return names, columns

    @property
    def looked_up(self) -> set[str]:
        """The variables for which a search for support was carried through."""
        answered = (each.consulted for each in self.consultations if not each.consulted.failure)
        return {name for consulted in answered for name in consulted.names}

    def gaps(self) -> Iterator[str]:
        """Whatever makes the absence of a source mean less than it seems to."""
        if not self.shelves:
            return
        yield from dict.fromkeys(search.failure for search in self.failed_searches)
        failures = [each.consulted.failure for each in self.of_these_sources]
        for failure in dict.fromkeys(filter(None, failures)):
            yield f"The sources could not be consulted in full. {failure}"
        if self._sought_candidates is None or self._sought_candidates.consulted.failure:
            yield "The sources have not been read for what earlier studies adjusted for."
        if undecided := len(self.open_candidates):
            yield f"Adjusted for in earlier studies, and not decided: {count(undecided, 'row')}."
        if missed := len(self.claims.keys() - self.looked_up):
            yield (
                f"Not looked up in the sources: {count(missed, 'variable')}. That is not a finding "
                "of no evidence."
            )
