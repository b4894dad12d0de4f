"""Proposals read off a diagram, bending to the reviewer wherever the two disagree."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice, pairwise
from typing import assert_never

from ..cards.names import respell
from ..cards.planned import PrecisionRow
from ..cards.questions import (
    CandidatesQuestion,
    CausesQuestion,
    EvidenceQuestion,
    FrameQuestion,
    MeasurementQuestion,
    MediatorsQuestion,
    PlanQuestion,
    QueriesQuestion,
    ScreenQuestion,
    TrimQuestion,
    UnmeasuredQuestion,
    VettingQuestion,
)
from ..cards.rows import (
    CauseRow,
    Effect,
    NeedRow,
    NothingRow,
    Proposed,
    RouteRow,
    Row,
    Source,
    VettingRow,
)
from ..cards.screened import ScreenRow
from ..cards.variables import Measured, Variable
from ..cards.wording import listing, quote
from ..study.study import Study
from .base import Brief, CardAccount
from .dag import Dag, Path, read_dag
from .dag_roles import Roles

MAX_ROUTES, MAX_ROUTES_TO_READ, FEW_ROUTES = 100, 12, 3
"""The longest list of mediator sets when all sets are wanted, and when one is; else, how many."""


@dataclass(frozen=True)
class DiagramProposer:
    name: str = "the study's diagram"

    @property
    def source(self) -> Source:
        return Source(kind="diagram", name=self.name)

    def disclosure(self, study: Study) -> str:
        return (
            f"Proposals come from {self.source.name}, not from a model. Nothing is sent anywhere."
        )

    def warm_up(self) -> None:
        """A diagram is always ready."""

    def propose(self, brief: Brief, ledger: CardAccount) -> list[Proposed]:
        reading = _Reading(brief)
        return [Proposed(row=row, notes=reading.notes(row)) for row in reading.rows()]


class _Reading:
    """Works in the diagram's names, and answers in the review's."""

    def __init__(self, brief: Brief) -> None:
        self._brief = brief
        self._dag: Dag = read_dag(brief.study.diagram)
        self._more: set[str] = set()
        """The variables toward which only some sets of mediators were listed."""
        self._codebook = set(brief.study.codebook)
        self._drawn = dict(brief.aliases)
        # In a format 1 log, an edit gave a cause another name without saying so.
        for correction in brief.corrections:
            old, new = correction.before, correction.after
            edited = correction.action == "edit"
            if not (edited and isinstance(old, CauseRow) and isinstance(new, CauseRow)):
                continue
            if new.variable.name not in self._dag.graph:
                self._drawn[new.variable.name] = self._as_drawn(old.variable.name)
        self._shown = {drawn: shown for shown, drawn in self._drawn.items()}

    def _as_drawn(self, name: str) -> str:
        return self._drawn.get(name, name)

    def _as_shown(self, name: str) -> str:
        return self._shown.get(name, name)

    def rows(self) -> Iterator[Row]:
        rows: Iterator[Row]
        match question := respell(self._brief.question, self._as_drawn):
            case FrameQuestion() | MeasurementQuestion():
                rows = iter(())
            case VettingQuestion():
                rows = map(self._vet, question.names)
            case CausesQuestion():
                rows = self._causes(question)
            case MediatorsQuestion():
                rows = self._mediators(question)
            case UnmeasuredQuestion():
                rows = (
                    row.model_copy(update={"cause": part.cause})
                    for part in question.parts
                    for row in self._mediators(part)
                )
            case ScreenQuestion():
                rows = self._screen(question)
            case TrimQuestion():
                rows = (self._need(name, question.given) for name in question.names)
            case PlanQuestion():
                rows = self._precision(question)
            case QueriesQuestion() | CandidatesQuestion() | EvidenceQuestion():
                rows = iter(())
            case _:
                assert_never(question)
        return (respell(row, self._as_shown) for row in rows)

    def _ends(self) -> list[str]:
        return [
            self._as_drawn(self._brief.study.exposure),
            self._as_drawn(self._brief.study.outcome),
        ]

    def _vet(self, name: str) -> Row:
        paths = self._dag.paths_into([name], ())
        path = next((paths[end] for end in self._ends() if end in paths), None)
        variable = self._variable(name).model_copy(update={"timing": "after" if path else "before"})
        reason = self._why(path) if path else "No arrows lead to it from the exposure or outcome."
        return VettingRow(variable=variable, reason=reason)

    def _screen(self, question: ScreenQuestion) -> Iterator[Row]:
        """The nearest common causes are in, and every other variable is out for a reason."""
        ends = question.exposure, question.outcome
        aside = tuple(self._as_drawn(row.cause) for row in self._brief.set_aside)
        pair = CausesQuestion(left=ends[:1], right=ends[1:], given=question.given, ignoring=aside)
        causes = [row for row in self._causes(pair) if isinstance(row, CauseRow)]
        nodes = {column: name for name, column in self._brief.drawn_columns.items()}
        listed = [self._as_drawn(nodes.get(c.name, c.name)) for c in self._brief.unconsidered]
        for cause in causes:
            if cause.variable.name not in listed:
                yield cause
                continue
            why = {effect.on: effect.why for effect in cause.effects}
            yield ScreenRow(
                **cause.variable.model_dump(include={"name", "meaning", "columns"}),
                role="confounder",
                order="before",
                why_exposure=why[question.exposure],
                why_outcome=why[question.outcome],
            )
        held = {*question.given, *aside, *(cause.variable.name for cause in causes)}
        roles = Roles(self._dag, ends, held, self._as_shown)
        for column, name in zip(self._brief.unconsidered, listed, strict=True):
            if name not in held:
                role, reason = roles.of(name)
                yield ScreenRow(
                    name=name,
                    meaning=self._dag.diagram.labels.get(name, ""),
                    columns=(column.name,) if column in self._codebook else (),
                    role=role,
                    order="after" if role == "consequence" else "unknown",
                    reason=reason,
                )

    def _precision(self, question: PlanQuestion) -> Iterator[Row]:
        """Measured causes of the outcome that nothing links to the exposure, given the set."""
        dag = self._dag
        held = {question.exposure, *map(self._as_drawn, self._brief.chosen)}
        unusable = dag.hidden | dag.affected_by(*self._ends()) | held
        for name in dag.graph.pred[question.outcome]:
            if name not in unusable and dag.is_apart(name, question.exposure, held):
                columns, why = self._variable(name).columns, self._why((name, question.outcome))
                yield PrecisionRow(name=name, columns=columns, reason=why)

    def _need(self, name: str, given: Sequence[str]) -> Row:
        others = set(given) - {name}
        paths = {end: self._dag.paths_into([end], others).get(name) for end in self._ends()}
        if name not in self._dag.graph:
            return NeedRow(name=name, need="needed", reason=self._gaps(name).strip())
        for end, path in paths.items():
            if path is None:
                reason = f"The others carry all of its effect on {quote(self._as_shown(end))}."
                return NeedRow(name=name, need="spare", reason=reason)
        reason = " ".join(self._why(path) for path in paths.values() if path)
        return NeedRow(name=name, need="needed", reason=reason)

    def _causes(self, question: CausesQuestion) -> Iterator[Row]:
        """The nearest cause, then the nearest that it leaves open, and so on."""
        dag, blocked = self._dag, {*question.given, *question.ignoring}
        refused = self._refused(question)
        found = False
        while True:
            left, right = (
                dag.paths_into(side, blocked) for side in (question.left, question.right)
            )
            shared = (left.keys() & right.keys()) - refused
            if not shared:
                break
            name = min(shared, key=lambda c: (len(left[c]) + len(right[c]), -dag.depth[c]))
            targets = (*question.left, *question.right)
            paths = filter(None, (dag.paths_into([t], blocked).get(name) for t in targets))
            effects = tuple(Effect(on=path[-1], why=self._why(path)) for path in paths)
            yield CauseRow(variable=self._variable(name), effects=effects)
            blocked.add(name)
            found = True
        if not found:
            reason = "The diagram shows no further common cause"
            if dropped := sorted(left.keys() & right.keys()):
                reason += (
                    f", apart from {listing(map(self._as_shown, dropped))}, which you ruled on"
                )
            yield NothingRow(reason=f"{reason}.{self._gaps(*question.left, *question.right)}")

    def _refused(self, question: CausesQuestion) -> set[str]:
        """Causes that the reviewer rejected or merged, for a pair that is asked about again."""
        asked, refused = set(question.pairs()), set()
        for correction in self._brief.corrections:
            row, earlier = correction.before, respell(correction.question, self._as_drawn)
            is_dropped = correction.action in ("reject", "merge") or not correction.after.variables
            if not (is_dropped and row and row.variables):
                continue
            if isinstance(earlier, ScreenQuestion):
                pairs = [frozenset((earlier.exposure, earlier.outcome))]
            else:
                pairs = earlier.pairs() if isinstance(earlier, CausesQuestion) else []
            if isinstance(row, CauseRow | ScreenRow) and asked.intersection(pairs):
                refused.add(self._as_drawn(row.headline))
        return refused

    def _mediators(self, question: MediatorsQuestion) -> Iterator[Row]:
        dag, held, cause = self._dag, frozenset(question.given), question.cause
        unusable = dag.affected_by(*self._ends()).union(
            name for name in dag.graph if self._variable(name).measured != "yes"
        )
        most = MAX_ROUTES if self._brief.wants_all else MAX_ROUTES_TO_READ
        whole = True
        for target in question.targets:
            onward = dag.paths_into([target], held)
            if cause not in onward:
                continue
            listed = list(islice(dag.find_cuts(cause, target, held, unusable), most + 1))
            cuts = sorted(map(sorted, filter(None, listed)), key=len)
            if len(listed) > most or None in listed:
                whole = False
                smallest = sorted(dag.find_smallest_cut(cause, target, held, unusable))
                cuts = [smallest, *(cut for cut in cuts if cut != smallest)][:FEW_ROUTES]
                self._more.add(self._as_shown(target))
            for cut in cuts:
                inward = (dag.paths_into([name], held)[cause] for name in cut)
                why = " ".join(self._why(into + onward[into[-1]][1:]) for into in inward)
                yield RouteRow(toward=target, via=tuple(map(self._variable, cut)), reason=why)
        if whole:
            reason = "The diagram shows no further set of measured mediators."
            yield NothingRow(reason=reason + self._gaps(cause, *question.targets))

    def notes(self, row: Row) -> tuple[str, ...]:
        if isinstance(row, RouteRow) and row.toward in self._more:
            return ("The diagram has more such sets than are listed. One is enough to go on.",)
        return ()

    def _gaps(self, *names: str) -> str:
        missing = [name for name in names if name not in self._dag.graph]
        return f" It does not contain {listing(missing)}: judge that yourself." if missing else ""

    def _variable(self, name: str) -> Variable:
        if known := self._brief.variables.get(self._as_shown(name)):
            return known.model_copy(update={"name": name})
        measured: Measured = "no" if name in self._dag.hidden else "yes"
        column = self._brief.drawn_columns.get(self._as_shown(name))
        return Variable(
            name=name,
            meaning=self._dag.diagram.labels.get(name, ""),
            measured=measured,
            columns=(column,) if column else (),
        )

    def _why(self, path: Path) -> str:
        reasons = [self._dag.diagram.reasons.get(edge) for edge in pairwise(path)]
        if all(reasons):
            return " ".join(filter(None, reasons))
        return f"The diagram has {' → '.join(quote(self._as_shown(name)) for name in path)}."
