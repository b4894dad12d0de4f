"""Proposals from an earlier review, less whatever it judged of another exposure or outcome."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from ..cards import questions as q
from ..cards.earlier import Earlier
from ..cards.names import Speller, fold, respell
from ..cards.rows import (
    AsideRow,
    CauseRow,
    Effect,
    FrameRow,
    Proposed,
    RouteRow,
    Row,
    Source,
    WarningRow,
)
from ..cards.screened import ScreenRow
from ..cards.stated import CaseControlRow, ListedRow, NoteRow, OutcomeRow, SelectionRow, TimelineRow
from ..cards.uses import CodingRow, FollowUpRow, SubgroupRow
from ..cards.wording import join, quote
from ..study.study import Study
from .base import Brief, CardAccount, Proposer
from .matching import find_column, infer_column

Carried = tuple[Row, str]
"""A row as it applies now, and a note on how much of it carries over."""

_WHOLE = "Carried over whole."
_LARGEST_GROUP = 25
"""A larger one that was left out is screened afresh, since some of it may now matter."""


@dataclass(frozen=True)
class EarlierProposer:
    """It never proposes "nothing further", and has no rows for what it cannot speak to."""

    earlier: Earlier

    @property
    def source(self) -> Source:
        return self.earlier.source

    def disclosure(self, study: Study) -> str:
        earlier = self.earlier
        return (
            f"The first proposals come from {self.source.name}, a review of "
            f"{quote(earlier.exposure)} and {quote(earlier.outcome)}. None counts until it is "
            "confirmed here."
        )

    def warm_up(self) -> None:
        """The rows are in the log already."""

    def propose(self, brief: Brief, ledger: CardAccount) -> list[Proposed]:
        carrier = _Carrier(self.earlier, brief)
        spell = Speller((brief.study.exposure, brief.study.outcome, *brief.variables))
        return [
            Proposed(row=respell(row, spell), notes=(note, *each.notes), carried=True)
            for each in self.earlier.rows
            for row, note in carrier.carry(each.row)
        ]

    def carry(self, brief: Brief, ledger: CardAccount, judge: Proposer) -> list[Proposed]:
        """Its rows. If `judge` is a model, that says how each bears on another outcome."""
        rows = self.propose(brief, ledger)
        if rows and brief.earlier_outcome and judge.source.kind == "model":
            rows = judge.propose(replace(brief, carried=rows), ledger)
            if rest := _left_over(brief, rows):
                rows += judge.propose(rest, ledger)
        return sorted(map(self._compared, rows), key=lambda each: not each.differs)

    def _compared(self, proposed: Proposed) -> Proposed:
        row, rows = proposed.row, (each.row for each in self.earlier.rows)
        was = next((r for r in rows if (r.kind, r.headline) == (row.kind, row.headline)), None)
        differs = _difference(row, was, proposed.carried) if self.earlier.in_brief else ""
        return proposed.model_copy(update={"differs": differs})


def _left_over(brief: Brief, proposals: Sequence[Proposed]) -> Brief | None:
    """For a brief review: the screen of what the earlier one never considered, on the same card."""
    rows = [each.row for each in proposals]
    variables = {variable.name: variable for row in rows for variable in row.variables}
    placed = {column for row in rows if isinstance(row, ScreenRow) for column in row.columns}
    placed.update(c for each in variables.values() if each.measured == "yes" for c in each.columns)
    columns = [column for column in brief.unconsidered if column.name not in placed]
    if not (brief.is_brief and isinstance(brief.question, q.ScreenQuestion) and columns):
        return None
    known = {**brief.variables, **variables}
    return replace(brief, unconsidered=columns, variables=known, is_first=False, adds=True)


def _difference(row: Row, earlier: Row | None, is_unjudged: bool) -> str:
    match row, earlier:
        case ScreenRow(role="outcome", columns=(main, *_)), _:
            return f"Check that {main} records the new outcome."
        case ScreenRow(), ScreenRow() if row.included != earlier.included:
            return f"For the earlier outcome it was {earlier.placing}."
        case ScreenRow(role="exposure_cause", on_outcome="unknown"), _:
            return "It did not affect the earlier outcome. If it affects this one, put it in."
        case ScreenRow(), ScreenRow(role="outcome"):
            return "It was the earlier review's outcome."
        case ScreenRow(), None if not (is_unjudged or row.is_routine):
            return "The earlier review did not consider it."
        case AsideRow(), _ if is_unjudged:
            return "This was judged for the earlier outcome. Edit it if it differs for this one."
        case AsideRow(), AsideRow() if row.likely_bias != earlier.likely_bias:
            return f"For the earlier outcome: {earlier.likely_bias}."
        case FollowUpRow(), _:
            return "Check that this is the follow-up of the new outcome."
    return ""


class _Carrier:
    def __init__(self, earlier: Earlier, brief: Brief) -> None:
        self._earlier, self._brief = earlier, brief
        study = brief.study
        self._same_exposure = fold(earlier.exposure) == fold(study.exposure)
        self._same_outcome = fold(earlier.outcome) == fold(study.outcome)
        self._now = {earlier.exposure: study.exposure, earlier.outcome: study.outcome}
        self._replaced = [old for old, new in self._now.items() if fold(old) != fold(new)]
        self._ends = {fold(study.exposure), fold(study.outcome)}
        self._listed = {column.name for column in study.codebook}
        self._unconsidered = {column.name for column in brief.unconsidered}

    def carry(self, row: Row) -> Iterator[Carried]:
        if self._earlier.in_brief:
            yield from self._in_brief(row)
        match self._brief.question, row:
            case q.FrameQuestion(), FrameRow() if self._same_exposure or self._same_outcome:
                yield from self._frame(row)
            case q.FrameQuestion(), WarningRow():
                yield row, "Carried over. Check that it still applies."
            case q.FrameQuestion(), NoteRow():
                yield row, _WHOLE
            case q.FrameQuestion(), SelectionRow():
                yield (
                    row,
                    "Carried over. Check that the new exposure or outcome does not affect it.",
                )
            case q.FrameQuestion(), CaseControlRow():
                yield self._sampling(row)
            case q.FrameQuestion(), TimelineRow() if self._same_exposure:
                yield row, _WHOLE
            case q.ScreenQuestion(round=q.CARRIED_ROUND), ScreenRow():
                yield from self._screened(row)
            case q.ScreenQuestion(round=q.CARRIED_ROUND) as asked, CauseRow():
                yield from self._cause(row, [asked.exposure], [asked.outcome])
            case q.CausesQuestion() as asked, CauseRow():
                yield from self._cause(row, asked.left, asked.right)
            case _, AsideRow() | RouteRow():
                yield from self._blocking(row)

    def _in_brief(self, row: Row) -> Iterator[Carried]:
        """What would otherwise be lost, or need a card of its own."""
        match self._brief.question, row:
            case q.FrameQuestion(), ListedRow():
                yield row, _WHOLE
            case q.ScreenQuestion(round=q.CARRIED_ROUND), SubgroupRow() | CodingRow():
                yield row, _WHOLE
            case q.ScreenQuestion(round=q.CARRIED_ROUND), AsideRow():
                causes = (each.row for each in self._earlier.rows)
                rows = (c for c in causes if isinstance(c, CauseRow) and c.headline == row.cause)
                if any(any(self.carry(cause)) for cause in rows):
                    yield self._aside(row)

    def _sampling(self, row: CaseControlRow) -> Carried:
        if self._same_outcome:
            return row, _WHOLE
        reason = (
            f"People were sampled by {quote(self._earlier.outcome)}. No set of covariates mends "
            "that, so an estimate for another outcome may be biased."
        )
        return WarningRow(title="Sampled by another outcome", reason=reason), row.headline + "."

    def _frame(self, row: FrameRow) -> Iterator[Carried]:
        study = self._brief.study
        kept = {"population"}
        if self._same_exposure:
            kept |= {"time_zero", "exposure_short", "comparator", "window"}
        if self._same_outcome:
            kept |= {"outcome_short", "effect_measure"}
        note = "Carried over: what does not depend on the new exposure or outcome."
        stated = study.model_dump(include=set(FrameRow.model_fields), exclude_defaults=True)
        for other in (each.row for each in self._earlier.rows):
            if isinstance(other, OutcomeRow) and fold(other.name) == fold(study.outcome):
                stated["outcome_short"] = other.short
                stated |= {"effect_measure": other.effect_measure} if other.effect_measure else {}
        if self._earlier.in_brief and row.effect_measure and "effect_measure" not in stated:
            kept.add("effect_measure")
            note = f"Check the effect measure, which is the earlier outcome's. {note}"
        if study.exposure and study.outcome:
            yield FrameRow(**row.model_dump(include=kept) | stated), note

    def _screened(self, row: ScreenRow) -> Iterator[Carried]:
        """A row whose place rested on the other end is left to the next screen."""
        listed = [name for name in row.columns or (row.name,) if name in self._listed]
        columns = tuple(name for name in listed if name in self._unconsidered)
        # A cause that this codebook seems to lack is still shown, for the reviewer to match.
        if self._listed and not columns and (listed or not row.included):
            return
        is_an_end = row.role in ("exposure", "outcome", "identifier")
        for end, recording in self._recording(row, columns).items():
            fields = {"role": end, "columns": recording, "name": f"the {end} ({recording[0]})"}
            yield ScreenRow.model_validate(fields), f"It seems to record the new {end}."
            if not (columns := tuple(column for column in columns if column not in recording)):
                return
        if not (is_an_end or self._is_new(row.name)):
            return
        changes: dict[str, object] = {"columns": columns}
        carried = ["meaning", "columns"]
        if self._same_exposure:
            carried += ["order", "effect on the exposure"]
        else:
            changes |= {"order": "unknown", "reason": "", "doubtful": not is_an_end}
            changes |= {"on_exposure": "unknown", "why_exposure": "", "chance": None}
            changes |= {"question": "", "case_in": "", "case_out": ""}
        if self._same_outcome:
            carried.append("effect on the outcome")
        else:
            changes |= {"on_outcome": "unknown", "why_outcome": ""}
        if role := self._role(row):
            note = f"Carried over: its {join(carried)}."
            if not self._same_exposure:
                note += " Not carried over: its order against this exposure, and its effect on it."
            if not self._same_outcome:
                note += " Not carried over: whether it affects this outcome."
            changes["role"] = role
            if (row.role, role) == ("outcome", "consequence"):
                changes |= {"order": "after", "reason": ""}
                note = "Carried over: its columns."
                is_an_end = False
            yield row.model_copy(update=changes), _WHOLE if is_an_end else note

    def _recording(self, row: ScreenRow, columns: Sequence[str]) -> dict[str, tuple[str, ...]]:
        """For a new exposure or outcome, those of `columns` that its name points to."""
        study, found = self._brief.study, {}
        for end in ("exposure", "outcome"):
            name = getattr(study, end)
            if fold(name) != fold(getattr(self._earlier, end)):
                own = find_column(study, name) or infer_column(name, study.codebook)
                is_whole = fold(row.name) == fold(name) and own not in columns
                found[end] = tuple(column for column in columns if is_whole or column == own)
        return {end: recording for end, recording in found.items() if recording}

    def _role(self, row: ScreenRow) -> str:
        """Empty if the earlier review gives no ground for one."""
        if not self._replaced or row.included or row.role == "identifier":
            return row.role
        if self._earlier.in_brief and len(row.columns) <= _LARGEST_GROUP:
            return "consequence" if row.role == "outcome" else row.role
        if row.role in ("exposure", "outcome"):
            is_kept = self._same_exposure if row.role == "exposure" else self._same_outcome
            return row.role if is_kept else ""
        if not self._same_exposure:
            return "confounder" if self._same_outcome and row.role == "outcome_cause" else ""
        is_affected = row.role == "consequence" and row.order in ("after", "probably_after")
        if is_affected or row.role == "later":
            return row.role
        return "unrelated" if row.on_exposure == "no" else ""

    def _is_new(self, name: str) -> bool:
        taken = (*self._brief.variables, *(each.headline for each in self._brief.corrections))
        return fold(name) not in self._ends.union(map(fold, taken))

    def _cause(self, row: CauseRow, left: Sequence[str], right: Sequence[str]) -> Iterator[Carried]:
        effects = [
            Effect(on=self._now.get(e.on, e.on), why="" if e.on in self._replaced else e.why)
            for e in row.effects
        ]
        kept = tuple(effect for effect in effects if effect.on in (*left, *right))
        targets = {effect.on for effect in kept}
        if self._is_new(row.variable.name) and targets & {*left} and targets & {*right}:
            note = "Carried over: its meaning and measurement."
            if unjudged := [quote(self._now[old]) for old in self._replaced if old in row.targets]:
                note += f" Not carried over: whether it affects {join(unjudged)}."
            yield row.model_copy(update={"effects": kept}), note

    def _blocking(self, row: AsideRow | RouteRow) -> Iterator[Carried]:
        part = q.causes_to_block(self._brief.question).get(row.cause)
        if part is None:
            return
        if isinstance(row, RouteRow):
            toward = self._now.get(row.toward, row.toward)
            if row.toward not in self._replaced and toward in part.targets:
                yield row.model_copy(update={"toward": toward}), _WHOLE
        else:
            yield self._aside(row)

    def _aside(self, row: AsideRow) -> Carried:
        if self._earlier.in_brief or not self._replaced:
            return row, _WHOLE
        note = (
            "Carried over: what stands in for it. Not carried over: its strength and "
            f"direction, and the reason, which was about {join(map(quote, self._replaced))}: "
            f"{row.reason}"
        )
        reason = "It cannot be adjusted for, and was set aside in the earlier review."
        unjudged = {"strength": "unknown", "direction": "unknown", "reason": reason}
        return row.model_copy(update=unjudged), note
