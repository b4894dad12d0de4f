"""What a co-author is asked about: the review's answers, as a clinician would list them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ...cards.rows import NothingRow, PrimaryRow
from ...cards.uses import word_use
from ...cards.wording import by_name, count
from ...log.comments import Matter
from ..account.records import ENDS, Concept
from ..account.roles import WORDS
from ..doubts import open_questions
from ..grounds import closing_answer, main_assumption
from ..history import Word
from ..state import State


@dataclass(frozen=True)
class Topic:
    matter: Matter
    word: Word | None = None
    """The answer, or undecided proposal, that it stands on."""
    concept: Concept | None = None
    columns: Sequence[str] = ()
    reason: str = ""
    """In confsel's words. It is shown if nothing is `quoted`."""
    quoted: Sequence[str] = ()
    """Prose of `word`."""

    @property
    def is_in(self) -> bool:
        return bool(self.concept and (self.concept.in_set or self.concept.is_fixed))

    @property
    def is_doubtful(self) -> bool:
        return bool(self.concept and self.concept.doubtful)


def list_topics(state: State) -> list[Topic]:
    """The question; the variables in doubt, in, and out; what is set aside; what is assumed."""
    state = state.first
    if not all(state.ends):
        return []
    most_open = {doubt.name: place for place, doubt in enumerate(open_questions(state))}

    def place(topic: Topic) -> tuple[object, ...]:
        rank = most_open.get(topic.matter.subject, len(most_open))
        return not topic.is_doubtful, rank, not topic.is_in, by_name(topic.matter.subject)

    topics = [_question(state), *sorted(_variables(state), key=place), *_unscreened(state)]
    topics += [*_set_aside(state), *_closing(state)]
    if loss := state.loss:
        topics += [*sorted(_variables(loss), key=place), *_set_aside(loss), *_closing(loss)]
    return topics


def _question(state: State) -> Topic:
    study, frame = state.study, state.frame
    compared = f", compared with {frame.comparator}," if frame and frame.comparator else ""
    facts = {
        "Population": study.population,
        "Time zero": study.time_zero,
        "Effect measure": frame.effect_measure if frame else "",
    }
    basis = tuple(f"{label}: {text}" for label, text in facts.items() if text)
    answer = f"The effect of {study.exposure}{compared} on {study.outcome}"
    matter = Matter(kind="question", subject="The question", answer=answer, basis=basis)
    columns = state.account.end_columns
    return Topic(matter, state.history.framing, columns=columns, reason="\n".join(basis))


def _about(state: State, concept: Concept, answer: str, basis: tuple[str, ...]) -> Matter:
    return Matter(
        kind="aside" if concept.aside else "variable",
        name=state.history.as_drawn(concept.name),
        censoring=state.is_of_loss,
        subject=_of_its_search(state, concept.name),
        answer=answer,
        basis=basis,
    )


def _of_its_search(state: State, subject: str) -> str:
    return f"{subject} (loss to follow-up)" if state.is_of_loss else subject


def _variables(state: State) -> Iterator[Topic]:
    """Of the search for loss to follow-up, only those that it has, or might have, put in."""
    for concept in state.account.concepts.values():
        is_idle = state.is_of_loss and not (concept.in_set or concept.doubtful)
        if concept.role in ENDS or concept.aside or concept.is_suspect or is_idle:
            continue
        columns = state.account.inventory.in_codebook(concept.chosen)
        answer = _placing(state, concept) + ", in doubt" * concept.doubtful
        matter = _about(state, concept, answer, columns)
        yield Topic(matter, concept.word, concept, columns, concept.reason, concept.quoted)


def _placing(state: State, concept: Concept) -> str:
    if concept.in_set and state.is_of_loss:
        return "In: in the weights for loss to follow-up"
    if used := concept.used:
        return f"In: {word_use(used.use, used.keep)}"
    if concept.is_fixed:
        return "In: everyone in the study meets it"
    return "In: adjusted for" if concept.in_set else f"Out: {state.worded(WORDS[concept.role])}"


def _unscreened(state: State) -> Iterator[Topic]:
    account = state.account
    if columns := account.inventory.in_codebook(account.unscreened):
        answer = f"Out: {count(len(columns), 'variable')}"
        matter = Matter(kind="unscreened", subject="Variables never considered", answer=answer)
        yield Topic(matter, columns=columns, reason="If one should be in, name it at the foot.")


def _set_aside(state: State) -> Iterator[Topic]:
    inherited = state.first.account.set_aside if state.is_of_loss else {}
    for name, claim in state.account.set_aside.items():
        if name not in inherited:
            row, concept = claim.row, state.account.concepts[name]
            answer = f"Set aside, so its bias remains: {row.likely_bias}"
            proxies = state.account.proxy_columns(name)
            matter = _about(state, concept, answer, proxies)
            yield Topic(matter, claim.word, concept, proxies, quoted=[row.reason])


def _closing(state: State) -> Iterator[Topic]:
    if ruling := closing_answer(state):
        assert isinstance(ruling.row, NothingRow | PrimaryRow)
        matter = Matter(
            kind="closing",
            censoring=state.is_of_loss,
            subject=_of_its_search(state, "The closing assumption"),
            answer=main_assumption(state),
            basis=tuple(sorted(map(state.history.as_drawn, state.result.sets[0]))),
        )
        yield Topic(matter, ruling, quoted=[ruling.row.reason] * bool(ruling.row.reason))
