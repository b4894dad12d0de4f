"""From a model's judgements to the rows of a screen. Code, not the model, gives the role."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import chain, count

from ...cards.names import fold, take_first_free
from ...cards.rows import Proposed, Row
from ...cards.screened import Order, Role, ScreenRow
from ..base import Brief
from . import replies
from .uses import Uses

_FIRST_PASS = "Dismissed with its group by the cheap first pass, without being judged on its own."


def order_of(judged: replies.Judged) -> Order:
    """A chance from 20 to 80 that it is affected leaves the order in doubt."""
    if judged.chance is None:
        return judged.order or "unknown"
    if judged.chance <= 50:
        return "before" if judged.chance < 20 else "probably_before"
    return "after" if judged.chance > 80 else "probably_after"


def role_of(judged: replies.Judged, holds_any: bool) -> Role:
    """In, if it is probably settled before the exposure and neither effect is ruled out."""
    if judged.kind == "exposure" or judged.kind == "outcome" or judged.kind == "identifier":
        return judged.kind
    if order_of(judged) in ("after", "probably_after"):
        return "consequence"
    if judged.kind == "covered" and holds_any:
        return "covered"
    return role_by_effects(judged.on_exposure != "no", judged.on_outcome != "no")


def role_by_effects(on_exposure: bool, on_outcome: bool) -> Role:
    if on_exposure:
        return "confounder" if on_outcome else "exposure_cause"
    return "outcome_cause" if on_outcome else "unrelated"


def is_doubtful(judged: replies.Judged, role: Role) -> bool:
    """Its order could run either way, and that would decide whether it is in."""
    has_effects = "no" not in (judged.on_exposure, judged.on_outcome)
    matters = role in ("confounder", "consequence") and has_effects
    return matters and order_of(judged) in ("probably_before", "probably_after")


class ScreenRows:
    def __init__(self, brief: Brief) -> None:
        self._brief = brief
        self._holds_any = (
            len({*getattr(brief.question, "given", ())} - {*brief.known.held_fixed}) > 2
        )
        self._labels = {column.name: column.label for column in brief.study.codebook}
        self._taken = set(map(fold, (brief.study.exposure, brief.study.outcome, *brief.variables)))
        self._unmeasured = {fold(v.name) for v in brief.variables.values() if v.measured != "yes"}
        self._judged: list[tuple[ScreenRow, Sequence[str]]] = []
        """Each row, with the listed names that it stands for."""
        self._dismissed: list[Proposed] = []
        self._kept_by: Counter[str] = Counter()
        """For each listed name, how many samples put it in."""

    @property
    def is_empty(self) -> bool:
        return not (self._judged or self._dismissed)

    @property
    def kept_names(self) -> list[str]:
        return [row.name for row, _ in self._judged if row.included]

    def add_judged(self, groups: Sequence[replies.Judged], sample: int, uses: Uses) -> None:
        """The first sample gives the rows. The others vote."""
        for judged in groups:
            role = role_of(judged, self._holds_any)
            self._kept_by.update(judged.columns if role == "confounder" else ())
            for name, listed in () if sample else self._split(judged, uses):
                row = ScreenRow(
                    name=self._unique(name, listed),
                    meaning=judged.meaning,
                    columns=tuple(listed) if self._labels else (),
                    role=role,
                    reason=judged.why_order,
                    order=order_of(judged),
                    **judged.model_dump(include=_COPIED),
                )
                if is_doubtful(judged, role):
                    cases = {"case_in": judged.case_yes, "case_out": judged.case_no}
                    row = row.model_copy(
                        update=cases | {"doubtful": True, "question": judged.question}
                    )
                if role in ("exposure", "outcome", "identifier"):
                    row = ScreenRow(**row.model_dump(include=_OF_AN_END))
                self._judged.append((_used(row, uses), listed))

    def _split(self, judged: replies.Judged, uses: Uses) -> Iterator[tuple[str, Sequence[str]]]:
        """A column that is ruled out or restricted goes alone: its group is neither."""
        barred = set(map(fold, self._brief.forbidden))
        is_shared = len(uses.chosen(judged.columns)) > 1 and order_of(judged) != "after"
        restricted = uses.restricted if is_shared else {}
        alone = [name for name in judged.columns if fold(name) in barred or name in restricted]
        yield from ((name, [name]) for name in alone)
        if rest := [name for name in judged.columns if name not in alone]:
            yield judged.name, rest

    def add_dismissed(self, groups: Sequence[replies.Sorted]) -> None:
        for group in groups:
            row = ScreenRow(
                name=self._unique(group.name, group.columns),
                columns=tuple(group.columns),
                role="consequence" if group.verdict == "after" else "unrelated",
                order="after" if group.verdict == "after" else "unknown",
                reason=group.why,
            )
            self._dismissed.append(Proposed(row=row, notes=(_FIRST_PASS,)))

    def _unique(self, name: str, listed: Sequence[str]) -> str:
        """To the search a name is a variable, so no two rows may share one."""
        told_apart = f"{name} ({listed[0]})" if listed and fold(listed[0]) != fold(name) else name
        numbered = (f"{name} ({number})" for number in count(2))
        return take_first_free(chain((name, told_apart), numbered), self._taken)

    def finish(
        self,
        outside: Sequence[Proposed],
        suspects: Sequence[replies.Suspect],
        samples: int,
        planned: Sequence[Proposed],
    ) -> list[Proposed]:
        """Doubts first, the most open leading; then the rows that are in, then the rest."""
        rows = [self._voted(row, listed, samples) for row, listed in self._judged]
        for cause in outside:
            variable = cause.row.variables[0]
            # A column has its own row, and a cause that has been decided is not proposed again.
            is_unlisted = variable.measured != "yes" or not variable.columns
            if is_unlisted and fold(variable.name) not in self._unmeasured:
                apart = variable.model_copy(update={"name": self._apart(variable.name)})
                row = cause.row.model_copy(update={"variable": apart})
                rows.append(cause.model_copy(update={"row": row}))
        for suspect in suspects:
            if suspect.verdict != "unmeasured":
                role: Role = "covered" if suspect.verdict == "recorded" else "unrelated"
                name = self._apart(suspect.name, "in general")
                dismissed = ScreenRow(name=name, role=role, reason=suspect.why, suspect=True)
                rows.append(Proposed(row=dismissed))
        rows += planned
        rows.sort(key=lambda each: _place(each.row))
        return [*rows, *self._dismissed]

    def _apart(self, name: str, qualifier: str = "unmeasured part") -> str:
        return self._unique(name, [qualifier])

    def _voted(self, row: ScreenRow, listed: Sequence[str], samples: int) -> Proposed:
        """A row on which samples disagree is in doubt."""
        if samples == 1:
            return Proposed(row=row)
        kept = [self._kept_by[name] for name in listed]
        agree = min(kept) if row.included else samples - max(kept)
        doubted = row.model_copy(update={"doubtful": row.doubtful or agree < samples})
        return Proposed(row=doubted, votes=(agree, samples))


def _place(row: Row) -> tuple[int, int, bool]:
    if isinstance(row, ScreenRow) and row.doubtful:
        return 0, row.rank, not row.included
    if isinstance(row, ScreenRow) and not row.included:
        return 2, 0, row.is_routine
    return 1, 0, not row.variables


def _used(row: ScreenRow, uses: Uses) -> ScreenRow:
    """To restrict on a variable is to hold it fixed, so it is in whatever it affects."""
    chosen = uses.chosen(row.columns)
    row = row.model_copy(update={"spare": tuple(c for c in row.columns if c not in chosen)})
    restriction = uses.restricted.get(chosen[0]) if len(chosen) == 1 else None
    if restriction and row.role not in ("exposure", "outcome", "identifier", "consequence"):
        kept = {"use": "restrict", "keep": tuple(restriction.keep), "reason": restriction.why}
        kept["restricted"] = chosen[0] if row.spare else ""
        return (row if row.included else row.moved_to("confounder")).model_copy(update=kept)
    return row


_OF_AN_END = {"name", "meaning", "columns", "role", "reason"}
_COPIED = {"chance", "on_exposure", "why_exposure", "on_outcome", "why_outcome"}
