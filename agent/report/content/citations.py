"""The references that a report cites, numbered as it comes to them, and what each is cited for."""

from collections.abc import Iterator
from dataclasses import dataclass

from ...cards.evidence import QuotationRow, ReferenceRow
from ...cards.wording import by_name, join, quote
from ...literature.citing import cite, to_ris
from ...literature.records import Reference
from ...review.history import Ruling
from ...review.state import State
from ..text import series
from .credit import ground, the
from .records import Citation, Covariate, Finding, Point
from .records.words import ON_EXPOSURE, ON_OUTCOME

_UNFLAGGED = {"retracted": False, "concern": False, "preprint": False}


@dataclass(frozen=True)
class _Use:
    row: QuotationRow | ReferenceRow
    reference: Reference
    ruling: Ruling | None


class Citations:
    """A quotation that was dropped or doubted is not cited, nor is one about what has left."""

    def __init__(self, state: State, first_number: int = 1) -> None:
        self._state, self._first = state, first_number
        members = state.result.working_set.union(*state.result.sets)
        uses = sorted(_uses(state), key=lambda u: (u.row.name not in members, by_name(u.row.name)))
        self._references = list(dict.fromkeys(use.reference for use in uses))
        self.findings = tuple(map(self._finding, uses))

    def _finding(self, use: _Use) -> Finding:
        row, ruling = use.row, use.ruling
        is_quoted = isinstance(row, QuotationRow)
        return Finding(
            name=row.name,
            bearing=row.bearing,
            on=row.on if isinstance(row, QuotationRow) else "",
            citation=self._references.index(use.reference) + self._first,
            sentence=row.sentence if isinstance(row, QuotationRow) else "",
            note=row.reason if isinstance(row, ReferenceRow) else "",
            judged_by=ruling.by
            if ruling and not (is_quoted and ruling.by.kind == "draft")
            else None,
            ground=ground(ruling) if ruling else None,
        )

    def listed(self) -> Iterator[Citation]:
        for number, reference in enumerate(self._references, self._first):
            is_own = not reference.id
            text = reference.title if is_own else cite(reference.model_copy(update=_UNFLAGGED))
            flags = [f"{warning.capitalize()}." for warning in reference.warnings]
            note = " ".join([*flags, *self._provenance(number)])
            yield Citation(number=number, text=text, note=note, flags=reference.warnings)

    def to_ris(self) -> str:
        review = f"the review whose log ends at {self._state.entries[-1].hash}"
        notes = {
            reference: " ".join([f"Reference {number} of {review}.", *self._provenance(number)])
            for number, reference in enumerate(self._references, self._first)
        }
        return to_ris(self._references, notes)

    def _provenance(self, number: int) -> Iterator[str]:
        findings = [each for each in self.findings if each.citation == number]
        if owners := [
            the(each.judged_by) for each in findings if each.judged_by and not each.sentence
        ]:
            yield f"Attached by {join(dict.fromkeys(owners))}, and not checked."
        if alone := [each.name for each in findings if each.judged_by is None]:
            yield f"Cited on the model's word alone for {series([*dict.fromkeys(alone)])}."

    def cited(self, covariate: Covariate) -> Covariate:
        """Only evidence for an effect stands beside its claim. The rest gets a point of its own."""
        exposure, outcome = self._state.ends
        briefs = {exposure: ON_EXPOSURE, outcome: ON_OUTCOME}
        numbers: dict[tuple[str, str], set[int]] = {}
        for each in (each for each in self.findings if each.name == covariate.name):
            numbers.setdefault((each.bearing, each.on), set()).add(each.citation)
        why = list(covariate.why)
        for (bearing, on), cited in numbers.items():
            citations = tuple(sorted(cited))
            brief = briefs.get(on, f"Affects {on}.") if bearing == "for" else None
            claims = (n for n, point in enumerate(why) if point.brief == brief and not point.detail)
            if (claim := next(claims, None)) is None:
                text = describe_bearing(bearing, on, exposure, outcome)
                why.append(Point(text=f"{text}.", citations=citations))
            else:
                why[claim] = why[claim].model_copy(update={"citations": citations})
        return covariate.model_copy(update={"why": tuple(why)})


def describe_bearing(bearing: str, on: str, exposure: str, outcome: str) -> str:
    if bearing == "adjusted":
        return "Adjusted for in earlier work"
    target = {exposure: "the exposure", outcome: "the outcome"}.get(on, quote(on))
    return f"Evidence {bearing} an effect" + (f" on {target}" if on else "")


def _uses(state: State) -> Iterator[_Use]:
    evidence = state.evidence
    for offer, row in evidence.quotations:
        ruling = state.history.rulings.get(offer.id)
        if evidence.bears_on_a_claim(row) and (ruling is None or ruling.accepted):
            yield _Use(row, evidence.references[row.reference], ruling)
    for ruling, own in evidence.own_references:
        if own.name in evidence.claims:
            yield _Use(own, Reference(title=" ".join(own.citation.split())), ruling)
