"""Why each covariate is in, and why each other variable that came up is out."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping

from confsel.core.facts import Mediators

from ...cards.questions import MeasurementQuestion
from ...cards.rows import AsideRow, CauseRow, NeedRow, PrimaryRow, RouteRow, VettingRow
from ...cards.screened import ScreenRow
from ...cards.variables import TIMING, Variable
from ...cards.wording import by_name, listing, quote
from ...review.history import Ruling
from ...review.state import State
from ..members import is_doubtful, stands_in_for
from .credit import Credits, ground, said
from .records import Covariate, Exclusion, Omission, Point
from .records.words import ON_EXPOSURE, ON_OUTCOME
from .screen import Screening

_TURNED_DOWN: dict[str, Exclusion] = {"reject": "rejected", "unsure": "unsure", "merge": "merged"}


class Variables:
    def __init__(self, state: State, credits: Credits, screening: Screening) -> None:
        self._state = state
        self._credits = credits
        self._screening = screening
        result = state.result
        self._members = result.working_set.union(*result.sets)
        facts = set(state.step.knowledge.facts if state.step else ())
        live = {ruling.id: ruling for fact, ruling in state.facts if fact in facts}
        self._live = [ruling for ruling in live.values() if ruling.accepted]
        """The accepted rulings on which the search still draws."""
        self._blocks = {r.id: fact.cause for fact, r in state.facts if isinstance(fact, Mediators)}
        """For each route, the cause whose effect it carries."""

    def covariates(self, windows: Mapping[str, str]) -> Iterator[Covariate]:
        state = self._state
        for name in sorted(self._members, key=by_name):
            variable, described = state.variables[name], state.described_by.get(name)
            rulings = [*self._naming(name), *self._trimming(name)]
            is_required = name in state.settings.required
            why = [Point(text="Required by the investigators.")] if is_required else []
            why += [point for ruling in rulings for point in self._claims(ruling)]
            if described and isinstance(described.question, MeasurementQuestion):
                why.append(Point(text="Its columns were settled after an amendment.", detail=True))
                rulings = [*dict.fromkeys((*rulings, described))]
            why = why or [Point(text="It came up under an answer since changed.")]
            vetted = not rulings and self._is_unaffected(name)
            yield Covariate(
                name=name,
                meaning=self._credits.quote(described, variable.meaning) if described else None,
                columns=variable.columns,
                timing=self._timing(variable),
                why=tuple(dict.fromkeys(why)),
                grounds=tuple(map(ground, [state.vouched_by(name)] if vetted else rulings)),
                overlaps=variable.timing == "during",
                window=windows.get(name, ""),
                doubtful=is_doubtful(state, name),
                proxy_for=stands_in_for(state, name),
            )

    def left_out(self) -> list[Omission]:
        state = self._state
        known = (state.variables.keys() | state.forbidden) - self._members
        explained = self._members.union(state.forbidden, state.set_aside)
        screened = [each for each in self._screening.exclusions() if each.name not in explained]
        names = {each.name for each in screened}
        omissions = [
            *screened,
            *map(self._omit, known - names),
            *self._turned_down({*state.names, *known, *names}),
        ]
        seen = {*state.names, *(omission.name for omission in omissions)}
        undecided = {
            variable.name
            for offer in state.history.offers.values()
            if offer.id not in state.history.rulings
            for variable in offer.proposed.row.variables
        }
        why = (Point(text="Proposed, but no decision on it stands."),)
        omissions += [
            Omission(name=name, why=why, grounds=(), kind="undecided") for name in undecided - seen
        ]
        return sorted(omissions, key=lambda omission: by_name(omission.name))

    def _trimming(self, name: str) -> list[Ruling]:
        """The latest answer on whether `name` is needed, if the set bears it out."""
        need = "needed" if name in self._members else "spare"
        rows = [
            r for r in self._state.accepted if isinstance(r.row, NeedRow) and r.row.name == name
        ]
        return [r for r in rows[-1:] if isinstance(r.row, NeedRow) and r.row.need == need]

    def _naming(self, name: str) -> list[Ruling]:
        return [r for r in self._live if any(v.name == name for v in r.row.variables)]

    def _is_unaffected(self, name: str) -> bool:
        return bool(self._state.step and self._state.step.knowledge.affected.get(name) is False)

    def _timing(self, variable: Variable) -> str:
        if variable.name in self._state.described_by:
            return (
                "in doubt" if is_doubtful(self._state, variable.name) else TIMING[variable.timing]
            )
        if self._is_unaffected(variable.name):
            return "unaffected by the exposure or outcome"
        return "not established"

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
                yield from self._screening.why_in(ruling, row)
            case AsideRow():
                yield Point(text=f"Named as a proxy for {quote(row.cause)}.", detail=True)
            case NeedRow():
                judged = point(f"Judged {row.need}, with the others held fixed.", row.reason)
                yield judged.model_copy(update={"detail": row.need == "needed"})
            case RouteRow():
                cause, via = self._blocks[ruling.id], listing(v.name for v in row.via)
                effect_of = f"the effect of {quote(cause)} on {quote(row.toward)}"
                brief = f"Mediates the effect of {cause} on {ends.get(row.toward, row.toward)}."
                yield point(f"All {effect_of} passes through {via}.", row.reason, brief)
            case PrimaryRow() if ruling.question.kind == "causes":
                pair = listing((*ruling.question.left, *ruling.question.right))
                yield point(f"Entered to remove the confounding of {pair}.", row.reason)
            case VettingRow():
                verb = "Affected" if row.variable.timing == "after" else "Not affected"
                yield point(f"{verb} by the exposure or outcome.", row.reason)

    def _omit(self, name: str) -> Omission:
        state = self._state
        rulings = self._naming(name)
        blocking = [
            ruling
            for ruling in self._live
            if isinstance(ruling.row, RouteRow) and self._blocks[ruling.id] == name
            if all(variable.name in self._members for variable in ruling.row.via)
        ]
        vetting = [ruling for ruling in rulings if isinstance(ruling.row, VettingRow)]
        trimming = self._trimming(name)
        claims = [
            point for ruling in (*vetting, *blocking, *trimming) for point in self._claims(ruling)
        ]
        asides = [state.set_aside[name][1]] if name in state.set_aside else []
        why = Point(text=self._why_out(name, bool(rulings)))
        return Omission(
            name=name,
            why=tuple(dict.fromkeys((why, *claims))),
            grounds=tuple(map(ground, (*rulings, *blocking, *trimming, *asides))),
            kind=self._kind(name, bool(rulings)),
            columns=state.variables[name].columns if name in state.variables else (),
            through=tuple(dict.fromkeys(v.name for r in blocking for v in r.row.variables)),
        )

    def _kind(self, name: str, in_play: bool) -> Exclusion:
        """The main reason why `name` is out."""
        state = self._state
        variable = state.variables.get(name, Variable(name=name))
        kinds: dict[Exclusion, bool] = {
            "consequence": variable.timing == "after",
            "set_aside": name in state.result.set_aside,
            "ruled_out": name in state.forbidden,
            "unblocked": any(link.cause == name for link in state.result.chain),
            "covered": in_play and bool(state.result.sets),
            "unmeasured": variable.measured != "yes",
            "withdrawn": not in_play,
        }
        return next((kind for kind, applies in kinds.items() if applies), "undecided")

    def _why_out(self, name: str, in_play: bool) -> str:
        state = self._state
        variable = state.variables.get(name, Variable(name=name))
        if variable.timing == "after":
            return "Must not be adjusted for."
        reasons = []
        if name in state.forbidden:
            reasons.append("Ruled out by the investigators.")
        elif variable.measured != "yes":
            words = variable.measurement(state.designing)
            proxies = f" ({', '.join(variable.columns)})" if variable.columns else ""
            reasons.append(f"{words.capitalize()}{proxies}.")
        if name in state.set_aside:
            reasons.append("Set aside as residual confounding.")
        elif any(link.cause == name for link in state.result.chain):
            reasons.append("It leaves a confounding path open.")
        elif in_play and state.result.sets:
            reasons.append("The answers show that adjusting for it is not needed.")
        elif not (in_play or reasons):
            reasons.append("It came up under an answer or a requirement since changed.")
        return " ".join(reasons) or "Not in the working set."

    def _turned_down(self, known: Collection[str]) -> Iterator[Omission]:
        """Variables that never entered: rejected, doubted, or merged with another."""
        found: dict[str, list[tuple[Point, Ruling]]] = defaultdict(list)
        for ruling in self._state.rulings:
            row, text = ruling.row, "Rejected." if ruling.action == "reject" else "Left unsure."
            if ruling.action == "merge" and (offer := self._state.history.offers.get(ruling.id)):
                text = f"Merged with {listing(variable.name for variable in row.variables)}."
                row = offer.proposed.row
            elif ruling.accepted:
                continue
            reason = said(ruling.reason, ruling.by) if ruling.reason else None
            for variable in row.variables:
                found[variable.name].append((Point(text=text, reason=reason), ruling))
        for name, verdicts in found.items():
            if name not in known:
                why, rulings = zip(*verdicts, strict=True)
                last = max(rulings, key=lambda ruling: ruling.seq)
                kind = _TURNED_DOWN[last.action]
                usable = [v for v in last.row.variables if v.name == name and v.is_adjustable]
                yield Omission(
                    name=name,
                    why=why,
                    grounds=tuple(map(ground, rulings)),
                    kind=kind,
                    columns=usable[0].columns if usable else (),
                    doubtful=kind == "unsure" and bool(usable),
                )
