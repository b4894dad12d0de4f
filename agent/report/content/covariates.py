"""The account in a report's words: why each covariate is in, and why each other variable is out."""

from collections.abc import Iterator, Mapping, Sequence

from ...cards.questions import MeasurementQuestion, cause_of
from ...cards.rows import AsideRow, CauseRow, NeedRow, PrimaryRow, RouteRow, VettingRow
from ...cards.screened import ScreenRow
from ...cards.variables import TIMING
from ...cards.wording import by_name, listing, quote
from ...review.account.records import ENDS, Concept, Placed
from ...review.account.roles import WORDS
from ...review.ending import consequences
from ...review.history import Ruling
from ...review.state import State
from .credit import Credits, ground, said
from .records import Covariate, Omission, Point, Quote, VariableRole
from .records.words import ON_EXPOSURE, ON_OUTCOME, ORDER


class Variables:
    def __init__(self, state: State, credits: Credits) -> None:
        self._state, self._credits = state, credits
        self._members = state.result.working_set.union(*state.result.sets)
        if not state.settings.audit:  # An audit's table is of the set checked, with its faults.
            self._members -= {*consequences(state)}
        self._concepts = sorted(state.account.concepts.values(), key=lambda c: by_name(c.name))
        self._needs = {r.row.name: r for r in state.history.accepted if isinstance(r.row, NeedRow)}

    def roles(self) -> Iterator[VariableRole]:
        for each in self._state.account.columns.values():
            yield VariableRole(
                name=each.name,
                label=self._state.account.inventory.labels.get(each.name, "").strip(),
                role=each.public_role,
                in_set=each.in_set,
                doubtful=each.doubtful,
                reason=each.reason,
                quotes=self._quotes(each),
                concept=each.concept,
                proposed_by=each.word.source if each.word else None,
                grounds=(ground(each.ruling),) if each.ruling else (),
            )

    def covariates(self, windows: Mapping[str, str]) -> Iterator[Covariate]:
        for concept in (each for each in self._concepts if each.name in self._members):
            variable, meant, measured = concept.variable, concept.meant_by, concept.measured_by
            assert variable
            rulings = [*concept.naming, *self._trimming(concept)]
            is_required = concept.name in self._state.history.required
            is_matched = concept.use == "match"
            required = "A matching factor." if is_matched else "Required by the investigators."
            why = [Point(text=required)] if is_required else []
            why += [point for ruling in rulings for point in self._claims(ruling)]
            if measured and isinstance(measured.question, MeasurementQuestion):
                why.append(Point(text="Its columns were settled after an amendment.", detail=True))
                rulings.append(measured)
            if not rulings and concept.affected and isinstance(concept.affected.word, Ruling):
                rulings.append(concept.affected.word)
            yield Covariate(
                name=concept.name,
                meaning=self._credits.quote(meant, variable.meaning) if meant else None,
                columns=self._state.account.inventory.in_codebook(concept.chosen),
                spare=concept.spare,
                use=concept.use,
                keep=concept.used.keep if concept.used and concept.restriction else (),
                restricted=concept.used.on if concept.used and concept.restriction else "",
                timing=_timing(concept),
                why=tuple(dict.fromkeys(why or [Point(text=concept.reason)])),
                grounds=tuple(map(ground, rulings)),
                overlaps=variable.timing == "during",
                window=windows.get(concept.name, ""),
                doubtful=concept.doubtful,
                recorded=self._state.history.timeline.latest(concept.columns),
                proxy_for=concept.proxy_for,
            )

    def left_out(self) -> list[Omission]:
        history, known = self._state.history, self._state.account.concepts
        omissions = [
            self._omit(concept)
            for concept in self._concepts
            if concept.name not in self._members and concept.role not in (*ENDS, "held_fixed")
        ]
        undecided = {
            variable.name
            for offer in history.undecided
            for variable in offer.row.variables
            if variable.name not in known and not self._is_placed(variable.columns)
        }
        why = (Point(text="Proposed, but no decision on it stands."),)
        omissions += [Omission(name=n, why=why, grounds=(), kind="undecided") for n in undecided]
        return sorted(omissions, key=lambda omission: by_name(omission.name))

    def _is_placed(self, columns: tuple[str, ...]) -> bool:
        placed = self._state.account.columns
        return any(name in placed and placed[name].ruling for name in columns)

    def _omit(self, concept: Concept) -> Omission:
        blocking = [
            effect.word
            for effect in concept.effects
            if effect.via and self._members.issuperset(effect.via)
            if isinstance(effect.word, Ruling)
        ]
        vetting = [ruling for ruling in concept.naming if isinstance(ruling.row, VettingRow)]
        trimming = self._trimming(concept)
        rulings = [concept.ruling, *concept.naming, *blocking, *trimming]
        rulings += [self._state.history.rulings[concept.aside.word.id]] if concept.aside else []
        claims = (p for ruling in (*vetting, *blocking, *trimming) for p in self._claims(ruling))
        columns = self._state.account.inventory.in_codebook(concept.columns)
        return Omission.model_validate(
            {
                "name": concept.name,
                "why": tuple(dict.fromkeys((*self._why_out(concept), *claims))),
                "grounds": tuple(map(ground, dict.fromkeys(filter(None, rulings)))),
                "kind": _kind_of_omission(concept),
                "columns": columns or (concept.variable.columns if concept.variable else ()),
                "through": tuple(dict.fromkeys(v.name for r in blocking for v in r.row.variables)),
                "doubtful": concept.doubtful,
                "on_word_of": concept.offer and concept.offer.source,
                "is_covered": concept.is_recorded_suspect,
                "judged_with": concept.judged_with,
            }
        )

    def _why_out(self, concept: Concept) -> Iterator[Point]:
        """Its reason comes first, so that a reviewer's own is never behind a proposer's."""
        word, quotes = concept.word, self._quotes(concept)
        first = quotes[0] if quotes else None
        if concept.is_ruled_out and word and not concept.variable:
            yield Point(text="Ruled out by the investigators.")
        if concept.role == "consequence" and concept.variable:
            yield Point(text="Must not be adjusted for.", reason=first)
        elif word and isinstance(word.row, ScreenRow) and word.row.role == concept.role:
            yield from _with_reasons(f"Role: {WORDS[concept.role]}.", quotes)
            yield from self._overturned(word) if isinstance(word, Ruling) else ()
        else:
            yield Point(
                text=f"{WORDS[concept.role].capitalize()}." if first else concept.reason,
                reason=first,
            )

    def _quotes(self, placed: Placed) -> tuple[Quote, ...]:
        """The words that make up its reason, each with its author."""
        return self._credits.of_reason(placed.word, placed.quoted)

    def _overturned(self, ruling: Ruling) -> Iterator[Point]:
        """What the reviewer changed a screen's row from, in its proposer's words."""
        offer = self._state.history.offers.get(ruling.id)
        if offer and isinstance(offer.row, ScreenRow) and "role" in ruling.changed:
            quotes = [self._credits.on_row(offer.id, text) for text in offer.row.reasons]
            yield from _with_reasons(
                f"Proposed role: {WORDS[offer.row.role]}.", quotes, detail=True
            )

    def _trimming(self, concept: Concept) -> list[Ruling]:
        """The latest answer on whether it is needed, if the set bears it out."""
        ruling = self._needs.get(concept.name)
        need = "needed" if concept.name in self._members else "spare"
        return [ruling] if ruling and getattr(ruling.row, "need", "") == need else []

    def _claims(self, ruling: Ruling) -> Iterator[Point]:
        """What `ruling` says of the variables that it names."""
        exposure, outcome = self._state.ends
        ends = {exposure: "the exposure", outcome: "the outcome"}
        labels = {exposure: ON_EXPOSURE, outcome: ON_OUTCOME}

        def point(text: str, why: str, brief: str = "") -> Point:
            return Point(text=text, reason=self._credits.quote(ruling, why), brief=brief)

        match row := ruling.row:
            case CauseRow():
                for effect in row.effects:
                    brief = labels.get(effect.on, f"Affects {effect.on}.")
                    yield point(f"Affects {quote(effect.on)}.", effect.why, brief)
            case ScreenRow():
                yield from self._why_in(ruling, row)
            case AsideRow():
                yield Point(text=f"Named as a proxy for {quote(row.cause)}.", detail=True)
            case NeedRow():
                judged = point(f"Judged {row.need}, with the others held fixed.", row.reason)
                yield judged.model_copy(update={"detail": row.need == "needed"})
            case RouteRow():
                cause, via = cause_of(ruling.question, row), listing(v.name for v in row.via)
                effect_of = f"the effect of {quote(cause)} on {quote(row.toward)}"
                brief = f"Mediates the effect of {cause} on {ends.get(row.toward, row.toward)}."
                yield point(f"All {effect_of} passes through {via}.", row.reason, brief)
            case PrimaryRow() if ruling.question.kind == "causes":
                pair = listing((*ruling.question.left, *ruling.question.right))
                yield point(f"Entered to remove the confounding of {pair}.", row.reason)
            case VettingRow():
                verb = "Affected" if row.variable.timing == "after" else "Not affected"
                yield point(f"{verb} by the exposure or outcome.", row.reason)

    def _why_in(self, ruling: Ruling, row: ScreenRow) -> Iterator[Point]:
        effects = ((ON_EXPOSURE, row.why_exposure), (ON_OUTCOME, row.why_outcome))
        verb = "May affect" if ruling.action == "unsure" else "Affects"
        is_explained, is_overturned = any(why for _, why in effects), "role" in ruling.changed
        concept = self._state.account.concepts.get(row.name)
        is_restricted = row.use == "restrict" and concept and concept.restriction
        if is_restricted and (reason := self._credits.quote(ruling, row.reason)):
            yield Point(text="Restricted on.", reason=reason)
            if not (concept and concept.in_set and is_explained):
                return
        for end, (brief, why) in zip(self._state.ends, effects, strict=True):
            reason = self._credits.quote(ruling, why)
            text = f"{verb} {quote(end)}."
            yield Point(text=text, reason=reason, brief=brief, detail=not is_explained)
        is_stale = is_restricted or (is_overturned and "reason" not in ruling.changed)
        if not is_stale and (reason := self._credits.quote(ruling, row.reason)):
            yield Point(text=ORDER, reason=reason, brief=ORDER, detail=is_explained)
        own = ruling.reason_for_role
        if not (is_explained or own or is_overturned):
            yield Point(text=f"{verb} both exposure and outcome.")
        if ruling.action == "unsure" or own or is_overturned:
            text = (
                "Included despite doubt." if ruling.action == "unsure" else "Judged a confounder."
            )
            yield Point(text=text, reason=said(own, ruling.by) if own else None)
        yield from self._overturned(ruling)


def _with_reasons(text: str, quotes: Sequence[Quote | None], detail: bool = False) -> list[Point]:
    """A point holds one reason, so each further reason has a point with no text."""
    first = Point(text=text, reason=quotes[0] if quotes else None, detail=detail)
    return [first, *(Point(text="", reason=other, detail=detail) for other in quotes[1:])]


def _kind_of_omission(concept: Concept) -> str:
    if concept.is_suspect and concept.role not in ("rejected", "unsure"):
        return "suspect"
    return "ruled_out" if concept.is_ruled_out else concept.role


def _timing(concept: Concept) -> str:
    assert concept.variable
    if concept.naming:
        return "in doubt" if concept.doubtful else TIMING[concept.variable.timing]
    is_unaffected = concept.affected and concept.affected.value is False
    return "unaffected by the exposure or outcome" if is_unaffected else "not established"
