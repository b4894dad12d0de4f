"""Proposals read off a diagram, bending to the reviewer wherever the two disagree."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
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
    SuggestedQuestion,
    TrimQuestion,
    UnmeasuredQuestion,
    VettingQuestion,
)
from ..cards.rows import (
    NeedRow,
    NothingRow,
    Proposed,
    RouteRow,
    Row,
    Source,
    VettingRow,
)
from ..cards.wording import quote
from ..study.study import Study
from .base import Brief, CardAccount
from .dag_causes import find_causes, screen
from .dag_view import DagView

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
        self._view = DagView(brief)
        self._dag = self._view.dag
        self._more: set[tuple[str, str]] = set()
        """Each cause and target between which only some sets of mediators were listed."""

    def rows(self) -> Iterator[Row]:
        rows: Iterator[Row]
        match question := respell(self._brief.question, self._view.as_drawn):
            case FrameQuestion() | MeasurementQuestion():
                rows = iter(())
            case VettingQuestion():
                rows = map(self._vet, question.names)
            case CausesQuestion():
                rows = find_causes(self._view, question)
            case MediatorsQuestion():
                rows = self._mediators(question)
            case UnmeasuredQuestion():
                rows = (
                    row.model_copy(update={"cause": part.cause})
                    for part in question.parts
                    for row in self._mediators(part)
                )
            case ScreenQuestion():
                rows = screen(self._view, question)
            case TrimQuestion():
                rows = (self._need(name, question.given) for name in question.names)
            case PlanQuestion():
                rows = self._precision(question)
            case (
                QueriesQuestion() | CandidatesQuestion() | EvidenceQuestion() | SuggestedQuestion()
            ):
                rows = iter(())
            case _:
                assert_never(question)
        return (respell(row, self._view.as_shown) for row in rows)

    def _vet(self, name: str) -> Row:
        paths = self._dag.paths_into([name], ())
        path = next((paths[end] for end in self._view.ends if end in paths), None)
        variable = self._view.variable(name).model_copy(
            update={"timing": "after" if path else "before"}
        )
        reason = (
            self._view.why(path) if path else "No arrows lead to it from the exposure or outcome."
        )
        return VettingRow(variable=variable, reason=reason)

    def _precision(self, question: PlanQuestion) -> Iterator[Row]:
        """Measured causes of the outcome that nothing links to the exposure, given the set."""
        dag = self._dag
        held = {question.exposure, *map(self._view.as_drawn, self._brief.chosen)}
        unusable = dag.hidden | dag.affected_by(*self._view.ends) | held
        for name in dag.graph.pred[question.outcome]:
            if name not in unusable and dag.is_apart(name, question.exposure, held):
                columns, why = (
                    self._view.variable(name).columns,
                    self._view.why((name, question.outcome)),
                )
                yield PrecisionRow(name=name, columns=columns, reason=why)

    def _need(self, name: str, given: Sequence[str]) -> Row:
        others = set(given) - {name}
        paths = {end: self._dag.paths_into([end], others).get(name) for end in self._view.ends}
        if name not in self._dag.graph:
            return NeedRow(name=name, need="needed", reason=self._view.gaps(name).strip())
        for end, path in paths.items():
            if path is None:
                reason = f"The others carry all of its effect on {quote(self._view.as_shown(end))}."
                return NeedRow(name=name, need="spare", reason=reason)
        reason = " ".join(self._view.why(path) for path in paths.values() if path)
        return NeedRow(name=name, need="needed", reason=reason)

    def _mediators(self, question: MediatorsQuestion) -> Iterator[Row]:
        dag, held, cause = self._dag, frozenset(question.given), question.cause
        unusable = dag.affected_by(*self._view.ends).union(
            name for name in dag.graph if self._view.variable(name).measured != "yes"
        )
        most = MAX_ROUTES if self._brief.wants_all else MAX_ROUTES_TO_READ
        paths = {target: dag.paths_into([target], held) for target in question.targets}
        found = {
            target: list(islice(dag.find_cuts(cause, target, held, unusable), most + 1))
            for target, onward in paths.items()
            if cause in onward
        }
        whole = all(len(listed) <= most and None not in listed for listed in found.values())
        if not whole and not self._brief.wants_all:
            most = FEW_ROUTES  # A long list is worth reading only if it closes the question.
        for target, listed in found.items():
            cuts = sorted(map(sorted, filter(None, listed)), key=len)
            if len(listed) > most or None in listed:
                smallest = sorted(dag.find_smallest_cut(cause, target, held, unusable))
                cuts = [smallest, *(cut for cut in cuts if cut != smallest)][:FEW_ROUTES]
                self._more.add((self._view.as_shown(cause), self._view.as_shown(target)))
            onward = paths[target]
            for cut in cuts:
                inward = (dag.paths_into([name], held)[cause] for name in cut)
                why = " ".join(self._view.why(into + onward[into[-1]][1:]) for into in inward)
                yield RouteRow(toward=target, via=tuple(map(self._view.variable, cut)), reason=why)
        if whole:
            reason = "The diagram shows no further set of measured mediators."
            yield NothingRow(reason=reason + self._view.gaps(cause, *question.targets))

    def notes(self, row: Row) -> tuple[str, ...]:
        if not isinstance(row, RouteRow):
            return ()
        question = self._brief.question
        cause = question.cause if isinstance(question, MediatorsQuestion) else row.cause
        more = "The diagram has more such sets than are listed. One is enough to go on."
        return (more,) if (cause, row.toward) in self._more else ()
