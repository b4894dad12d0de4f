"""Where a review stands with the literature: what was consulted, what was found, what is left."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Literal

from ...cards.evidence import QueriesRow, QuotationRow, ReferenceRow
from ...cards.names import fold
from ...cards.questions import CandidatesQuestion, EvidenceQuestion, QueriesQuestion
from ...cards.rows import CauseRow
from ...cards.screened import ScreenRow
from ...cards.wording import count
from ...literature.records import Reference
from ...log.entries import Entry
from ...log.evidence import Searched, Shelved
from ..account.records import Account
from ..history import Consultation, History, Offer, Ruling

Consulting = Literal["not", "in turn", "in the background"]
"""Whether this run has sources and a model, and when it consults them. The log does not say."""


class Evidence:
    def __init__(
        self, entries: Sequence[Entry], history: History, account: Account, consulting: Consulting
    ) -> None:
        self._entries, self._history, self._account = entries, history, account
        self._is_consulting = consulting != "not"
        exposure, outcome = history.ends
        shelves = [(e.seq, e.event) for e in entries if isinstance(e.event, Shelved)]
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
        return [(e.time, e.event) for e in self._entries if isinstance(e.event, Searched)]

    @property
    def failed_searches(self) -> list[Searched]:
        """Those that no later try made good."""
        latest = {search.query: search for _, search in self.searches}
        return [search for search in latest.values() if search.failure]

    @property
    def agreed_queries(self) -> list[str]:
        rulings = (r for r in self._history.accepted if r.question == self.queries_question)
        return [query for r in rulings if isinstance(r.row, QueriesRow) for query in r.row.queries]

    @cached_property
    def consultations(self) -> list[Consultation]:
        """Those about the present exposure and outcome."""
        return [c for c in self._history.consultations if c.question == self.question]

    @cached_property
    def of_these_sources(self) -> list[Consultation]:
        return [each for each in self.consultations if each.seq > self.shelved_at]

    @cached_property
    def references(self) -> dict[str, Reference]:
        consulted = (each.consulted for each in self._history.consultations)
        return {reference.id: reference for each in consulted for reference in each.references}

    @cached_property
    def _sought_candidates(self) -> Consultation | None:
        sought = [c for c in self.of_these_sources if c.consulted.use == "candidates"]
        return next(filter(self._history.is_fresh, reversed(sought)), None)

    # What is left to consult, in this run

    @property
    def lacks_candidates(self) -> bool:
        return self._is_consulting and self._sought_candidates is None

    @cached_property
    def lacks_support(self) -> list[str]:
        if not self._is_consulting:
            return []
        tried = {name for each in self.of_these_sources for name in each.consulted.names}
        return [name for name in self.claims if name not in tried]

    # What was found

    @cached_property
    def claims(self) -> dict[str, tuple[str, ...]]:
        """For each variable that is in, what it is claimed to affect."""
        concepts = self._account.concepts.values()
        targets: dict[str, list[str]] = {
            each.name: [] for each in concepts if each.variable and each.role != "consequence"
        }
        effects = (effect for concept in concepts for effect in concept.effects)
        for effect in sorted(effects, key=lambda effect: effect.word.seq):
            for name in targets.keys() & (effect.via or (effect.name,)):
                targets[name].append(effect.target)
        return {
            name: tuple(dict.fromkeys(on)) or self._history.ends for name, on in targets.items()
        }

    @cached_property
    def quotations(self) -> list[tuple[Offer, QuotationRow]]:
        """All that passed the check, whether kept, dropped or undecided."""
        offers = self._history.offered.get(self.question, ())
        return [(o, row) for o in offers if isinstance(row := o.row, QuotationRow)]

    def bears_on_a_claim(self, row: QuotationRow) -> bool:
        return row.name in self.claims and row.on in ("", *self.claims[row.name])

    @property
    def own_references(self) -> list[tuple[Ruling, ReferenceRow]]:
        rulings = (r for r in self._history.accepted if r.question == self.question)
        return [(ruling, ruling.row) for ruling in rulings if isinstance(ruling.row, ReferenceRow)]

    @cached_property
    def open_candidates(self) -> list[Offer]:
        """Those that nobody has decided, and that the review has not since come to by itself."""
        history = self._history
        return [
            offer
            for offer in history.offered.get(self.candidates_question, ())
            if offer.id not in history.rulings and isinstance(offer.row, CauseRow)
            if not self.has_considered(offer.row)
        ]

    def has_considered(self, candidate: CauseRow) -> bool:
        (names, columns), variable = self._considered, candidate.variable
        is_recorded = variable.measured == "yes" and bool(variable.columns)
        return fold(variable.name) in names or (is_recorded and columns >= {*variable.columns})

    @cached_property
    def _considered(self) -> tuple[set[str], set[str]]:
        """Names and columns. An exclusion not looked at by itself is worth a second thought."""
        names: set[str] = set()
        columns = set(self._account.end_columns)
        for each in self._account.concepts.values():
            ruling, is_screened = each.ruling, each.word and isinstance(each.word.row, ScreenRow)
            is_passed_over = is_screened and not (ruling and not ruling.together)
            if each.variable or each.role == "consequence" or not is_passed_over:
                names.add(fold(each.name))
                columns.update(each.columns if each.variable or is_screened else ())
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
