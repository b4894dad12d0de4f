"""What a screen adds: the reasons on its rows, its exclusions, and the role of every variable."""

from collections import defaultdict
from collections.abc import Iterator

from ...cards.rows import CauseRow, Row
from ...cards.screened import ROLES, ScreenRow
from ...cards.wording import quote
from ...review.history import Ruling
from ...review.roles import Placement
from ...review.state import State
from .credit import Credits, ground, said
from .records import Exclusion, Omission, Point, Quote, VariableRole
from .records.words import ON_EXPOSURE, ON_OUTCOME, ORDER

_EXCLUDING: tuple[Exclusion, ...] = (
    "covered", "outcome_cause", "exposure_cause", "consequence", "collider", "unrelated", "excluded"
)  # fmt: skip
_KINDS: dict[str, Exclusion] = {role: role for role in _EXCLUDING}
"""Each role that leaves a row out is a kind of exclusion."""


class Screening:
    def __init__(self, state: State, credits: Credits) -> None:
        self._state = state
        self._credits = credits

    def roles(self) -> Iterator[VariableRole]:
        for each in self._state.placements:
            yield VariableRole.model_validate(
                {
                    "name": each.name,
                    "role": each.role,
                    "in_set": each.in_set,
                    "doubtful": each.doubtful,
                    "reason": each.reason,
                    "quotes": self._quoted_in(each),
                    "concept": each.concept,
                    "proposed_by": each.source,
                    "grounds": (ground(each.ruling),) if each.ruling else (),
                }
            )

    def _quoted_in(self, placement: Placement) -> tuple[Quote, ...]:
        ruling, reason = placement.ruling, placement.reason
        if ruling and reason and reason == ruling.reason:
            return (said(reason, ruling.by),)
        offer = self._state.history.offers.get(placement.row_id)
        row = ruling.row if ruling else offer.proposed.row if offer else None
        return self._quotes(placement.row_id, row, reason) if row else ()

    def _quotes(self, row_id: str, row: Row, reason: str) -> tuple[Quote, ...]:
        """The prose of `row` that makes up `reason`. There is none in confsel's own sentences."""
        choices = [[getattr(row, "reason", "")]]
        if isinstance(row, ScreenRow):
            choices.append([row.why_exposure, row.why_outcome])
        if isinstance(row, CauseRow):
            choices.append([effect.why for effect in row.effects])
        texts = next((c for c in choices if " ".join(filter(None, c)) == reason), [])
        return tuple(filter(None, (self._credits.on_row(row_id, text) for text in texts)))

    def why_in(self, ruling: Ruling, row: ScreenRow) -> Iterator[Point]:
        effects = ((ON_EXPOSURE, row.why_exposure), (ON_OUTCOME, row.why_outcome))
        verb = "May affect" if ruling.action == "unsure" else "Affects"
        is_explained = bool(row.why_exposure or row.why_outcome)
        for end, (brief, why) in zip(self._state.ends, effects, strict=True):
            reason = self._credits.quote(ruling, why)
            text = f"{verb} {quote(end)}."
            yield Point(text=text, reason=reason, brief=brief, detail=not is_explained)
        if reason := self._credits.quote(ruling, row.reason):
            yield Point(text=ORDER, reason=reason, brief=ORDER, detail=is_explained)
        if not (is_explained or ruling.reason or "role" in ruling.changed):
            yield Point(text=f"{verb} both exposure and outcome.")
        yield from self._review_of(ruling, row)

    def _review_of(self, ruling: Ruling, row: ScreenRow) -> Iterator[Point]:
        """The reviewer's reason, and then whatever they overturned, in its proposer's words."""
        offer = self._state.history.offers.get(ruling.id)
        proposal = offer.proposed.row if offer else row
        reason = said(ruling.reason, ruling.by) if ruling.reason else None
        is_overturned = isinstance(proposal, ScreenRow) and proposal.role != row.role
        if ruling.action == "unsure":
            yield Point(text="Left unsure in the review.", reason=reason)
        elif ruling.action == "reject":
            yield Point(text="That role was rejected in the review.", reason=reason)
        elif reason or is_overturned:
            side = "Put in" if row.included else "Left out"
            yield Point(text=f"{side} by the review.", reason=reason)
        if is_overturned and isinstance(proposal, ScreenRow):
            yield from self._role(ruling.id, proposal, "Proposed role", detail=True)

    def _role(self, row_id: str, row: ScreenRow, label: str, *, detail: bool) -> Iterator[Point]:
        first, *others = self._quotes(row_id, row, row.why) or (None,)
        yield Point(text=f"{label}: {ROLES[row.role]}.", reason=first, detail=detail)
        yield from (Point(text="", reason=other, detail=detail) for other in others)

    def exclusions(self) -> Iterator[Omission]:
        """Each row that is out, with those of its columns that nothing else has claimed since."""
        state, coverage = self._state, self._state.coverage
        placed: dict[str, list[str]] = defaultdict(list)
        for each in self._state.placements:
            placed[each.row_id].append(each.name)
        rows = {offer.id: offer.proposed.row for offer in coverage.undecided_exclusions}
        rows |= {r.id: r.row for r in state.rulings if coverage.is_current(r)}
        for row_id, row in rows.items():
            if (
                isinstance(row, ScreenRow)
                and row.role in _KINDS
                and (row.suspect or placed[row_id])
            ):
                columns = tuple(name for name in placed[row_id] if name in state.columns)
                yield self._exclusion(row_id, row, columns)

    def _exclusion(self, row_id: str, row: ScreenRow, columns: tuple[str, ...]) -> Omission:
        history = self._state.history
        ruling, offer = history.rulings.get(row_id), history.offers.get(row_id)
        changed = ruling.changed if ruling else ()
        # The reasons on a row that the reviewer moved were given for the role that it had before.
        if offer and "role" in changed:
            own = self._credits.on_row(row_id, row.reason) if "reason" in changed else None
            why = [Point(text=f"Role: {ROLES[row.role]}.", reason=own)] if own else []
        else:
            why = [*self._role(row_id, row, "Role", detail=False)]
        why += self._review_of(ruling, row) if ruling else []
        kind = "suspect" if row.suspect else _KINDS[row.role]
        if ruling and not ruling.accepted:
            kind = "unsure" if ruling.action == "unsure" else "rejected"
        is_barred = row.suspect or self._state.forbidden.intersection((row.name, *columns))
        return Omission(
            name=row.name,
            why=tuple(why),
            grounds=(ground(ruling),) if ruling else (),
            kind=kind,
            columns=columns,
            doubtful=(kind == "unsure" or (row.doubtful and kind not in ("rejected", "excluded")))
            and not is_barred,
            on_word_of=offer.source if offer and not ruling else None,
        )
