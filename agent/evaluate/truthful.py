"""A scripted reviewer who corrects every row, and adds what the diagram has. No person can."""

from collections.abc import Iterable

from ..cards.names import fold
from ..cards.questions import (
    CausesQuestion,
    MediatorsQuestion,
    Question,
    cause_of,
    causes_to_block,
)
from ..cards.rows import CauseRow, Effect, NothingRow, RouteRow, Row
from ..cards.variables import Variable
from ..log.entries import Reviewer
from ..review.card import Card
from ..review.review import Review
from ..review.state import State
from .case import Case
from .judging import UNTRUE, sort_row

TRUTHFUL = Reviewer(name="truthful script", kind="script")


class Truth:
    """What the diagram says of a review's variables, each of which stands for its columns."""

    def __init__(self, case: Case, state: State) -> None:
        self._case = case
        self._state = state

    def nodes(self, names: Iterable[str]) -> set[str]:
        account = self._state.account
        chosen = {name: account.concepts[name].chosen for name in account.variables}
        return {node for name in names for node in chosen.get(name) or [name]}

    def open_causes(self, question: CausesQuestion) -> list[str]:
        """The diagram's common causes across the cut, nearest first."""
        held = self.nodes(question.given)
        sides = (self.nodes(question.left), self.nodes(question.right))
        left, right = (self._case.dag.paths_into(sorted(side), held) for side in sides)
        return sorted(left.keys() & right.keys(), key=lambda n: (len(left[n] + right[n]), n))

    def _reaches(self, cause: str, target: str, held: set[str]) -> bool:
        return cause in self._case.dag.paths_into(self.nodes([target]), held)

    def _effects(self, question: CausesQuestion, causes: Iterable[str]) -> list[str]:
        held, causes = self.nodes(question.given), list(causes)
        targets = (*question.left, *question.right)
        return [t for t in targets if any(self._reaches(cause, t, held) for cause in causes)]

    def mend(self, card: Card, row: Row) -> Row | None:
        """`row`, or as much of it as is true. None if nothing is."""
        match _part(card, row), row:
            case CausesQuestion() as question, CauseRow(variable=variable):
                open_causes = self.open_causes(question)
                columns = tuple(name for name in variable.columns if name in open_causes)
                if not columns:
                    return None
                reached = self._effects(question, columns)
                effects = tuple(effect for effect in row.effects if effect.on in reached)
                if not question.pairs({effect.on for effect in effects}):
                    effects = tuple(Effect(on=name) for name in reached)
                true = variable.model_copy(update={"columns": columns, "measured": "yes"})
                return CauseRow(variable=true, effects=effects)
            case MediatorsQuestion() as question, RouteRow():
                via = {column for variable in row.via for column in variable.columns}
                held = self.nodes(question.given) | via
                blocks = not self._reaches(question.cause, row.toward, held)
                return row if blocks and not via & self._case.unusable else None
        return None

    def missing(self, card: Card) -> Row | None:
        """A true row without which "nothing further" would be false."""
        question = _part(card, card.view.blanks(self._state)[0].row)
        if isinstance(question, CausesQuestion):
            for name in self.open_causes(question):
                effects = tuple(Effect(on=target) for target in self._effects(question, [name]))
                return CauseRow(variable=self._variable(name), effects=effects)
        if isinstance(question, MediatorsQuestion):
            accepted = (r.row for r in card.rows if r.ruling and r.ruling.accepted)
            accepted = (row for row in accepted if _part(card, row) == question)
            shielded = {row.toward for row in accepted if isinstance(row, RouteRow)}
            open_pairs = (pair for pair in question.pairs if not shielded.intersection(pair))
            routes = (self._route(question, target) for pair in open_pairs for target in pair)
            return next(filter(None, routes), None)
        return None

    def _route(self, question: MediatorsQuestion, target: str) -> RouteRow | None:
        held, via = frozenset(self.nodes(question.given)), set[str]()
        for node in self.nodes([target]):
            cuts = self._case.dag.find_cuts(question.cause, node, held, self._case.unusable)
            if (cut := next(cuts, None)) is None:
                return None
            via |= cut
        return RouteRow(toward=target, via=tuple(map(self._variable, sorted(via)))) if via else None

    def _variable(self, node: str) -> Variable:
        if node in self._case.dag.hidden:
            return Variable(name=node, measured="no")
        taken = fold(node) in map(fold, self._state.names)
        return Variable(name=f"{node} (column)" if taken else node, columns=(node,))


def _part(card: Card, row: Row) -> Question:
    """The question that `row` answers, on a card that may ask several."""
    return causes_to_block(card.question).get(cause_of(card.question, row), card.question)


def review_truthfully(case: Case, review: Review) -> None:
    while card := review.card:
        truth = Truth(case, review.state)
        pending = [row for row in card.rows if row.pending]
        claims = [row for row in pending if not isinstance(row.row, NothingRow)]
        if not card.proposed:
            review.propose(review.state, card)
        elif screened := [row for row in claims if row.row.kind == "screened"]:
            review.choose([pick for row in screened for pick in sort_row(row, case.confounds)])
        elif claims:
            if mended := truth.mend(card, claims[0].row):
                review.edit(claims[0].id, mended)
            else:
                review.reject([claims[0].id], UNTRUE)
        elif missing := truth.missing(card):
            review.add(card, missing)
        elif len(pending) == 1:
            review.confirm([pending[0].id])
        else:
            review.add(card, NothingRow(reason="The diagram shows nothing further."))
