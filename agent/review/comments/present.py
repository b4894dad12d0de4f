"""What the review now says of the matter of a comment."""

from ...cards.rows import Row
from ...cards.screened import ScreenRow
from ...log.comments import Matter
from ...log.entries import Action
from ...proposers.matching import column_called
from ..state import State
from ..superseded import all_superseded
from ..views import headline
from .topics import Topic, list_topics


class Present:
    """Finds what the review now says of each matter."""

    def __init__(self, state: State) -> None:
        self._state = state
        self._topics = {self._key(each.matter): each for each in list_topics(state)}
        self._lost = all_superseded(state)

    @staticmethod
    def _key(matter: Matter) -> tuple[bool, str, str]:
        """A cause keeps its place when it is set aside, or comes to be measured."""
        return matter.censoring, matter.kind.replace("aside", "variable"), matter.name

    def topic_of(self, about: Matter, made_at: int) -> Topic | None:
        """`made_at` is the entry of the verdict that accepted the comment, or 0."""
        if about.kind == "answer":
            return self._answer(about.name)
        if about.kind == "missed":
            return self._suggested(about.subject, made_at)
        return self._topics.get(self._key(about))

    def _answer(self, row_id: str) -> Topic | None:
        search = self._state.holding(row_id)
        if not (ruling := search.history.rulings.get(row_id)) or row_id in self._lost:
            return None
        subject = headline(ruling.row, ruling.question)
        matter = an_answer(row_id, ruling.seq, subject, ruling.action, ruling.row)
        concept = search.account.concepts.get(subject)
        return Topic(matter, ruling, concept if concept and concept.word == ruling else None)

    def _suggested(self, name: str, made_at: int) -> Topic | None:
        """The variable that was made for it, or that has its name, or that its column measures."""
        state, account = self._state, self._state.account
        made = (ruling.row.headline for ruling in state.rulings if ruling.since == made_at)
        concept = account.namesake(next(made, name))
        if not concept and (column := account.columns.get(column_called(state.study, name))):
            concept = account.concepts.get(column.concept)
            is_a_part = concept and concept.columns[1:] and not column.in_set
            concept = None if is_a_part else concept
        key = False, "variable", state.history.as_drawn(concept.name) if concept else ""
        return self._topics.get(key)


def an_answer(row_id: str, seq: int, subject: str, action: Action, row: Row) -> Matter:
    """A second reviewer goes through the answers themselves, and not through a sheet's topics."""
    answer = {"reject": "Rejected", "unsure": "Left unsure"}.get(action, "Accepted")
    if isinstance(row, ScreenRow) and action != "reject":
        answer = row.placing[0].upper() + row.placing[1:]
    return Matter(kind="answer", name=row_id, subject=subject, answer=answer, basis=(str(seq),))
