"""What a co-author is asked about: the review's answers, as a clinician would list them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ...cards.rows import NothingRow, PrimaryRow
from ...cards.uses import USES
from ...cards.wording import by_name, count, join, with_label
from ...log.comments import Matter
from ..account.records import ENDS, Concept
from ..account.roles import WORDS
from ..doubts import open_questions
from ..grounds import closing_answer, main_assumption
from ..history import Word
from ..state import State

OUT = "Out"
"""How the answer starts for a variable that is left out."""
_MOST_LABELS = 12


@dataclass(frozen=True)
class Topic:
    matter: Matter
    word: Word | None = None
    """The answer, or undecided proposal, that it stands on."""
    concept: Concept | None = None
    measured_by: Sequence[str] = ()
    """The labels of its columns."""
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
        about = topic.matter
        rank = most_open.get(topic.concept.name if topic.concept else "", len(most_open))
        return not topic.is_doubtful, about.censoring, rank, not topic.is_in, by_name(about.subject)

    searches = state.searches
    return [
        _question(state),
        *sorted((topic for search in searches for topic in _variables(search)), key=place),
        *_unscreened(state),
        *(topic for search in searches for topic in _set_aside(search)),
        *(topic for search in searches for topic in _closing(search)),
    ]


def _labels(state: State, columns: Sequence[str]) -> list[str]:
    known, rest = state.account.inventory.labels, len(columns) - _MOST_LABELS
    labels = [known.get(column) or column for column in columns[:_MOST_LABELS]]
    return [*labels, f"and {rest:,} more"] if rest > 0 else labels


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
    labels = _labels(state, state.account.end_columns)
    return Topic(matter, state.history.framing, measured_by=labels, reason="\n".join(basis))


def _about(state: State, concept: Concept, answer: str, basis: tuple[str, ...]) -> Matter:
    name = concept.name
    is_a_code = concept.columns == (name,) and "_" in name
    label = state.account.inventory.labels.get(name, "") if is_a_code else ""
    return Matter(
        kind="aside" if concept.aside else "variable",
        name=state.history.as_drawn(concept.name),
        censoring=state.is_of_loss,
        subject=_of_its_search(state, with_label(name, label)),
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
        labels = _labels(state, columns)
        yield Topic(matter, concept.word, concept, labels, concept.reason, concept.quoted)


def _placing(state: State, concept: Concept) -> str:
    if concept.in_set and state.is_of_loss:
        return "In: in the weights for loss to follow-up"
    if kept := join(map(str, concept.restriction)):
        only = f"only those for whom it is {kept} are analysed"
        return f"In: adjusted for, and {only}" if concept.in_set else f"Restricted: {only}"
    if concept.is_fixed:
        return "Restricted: everyone in the study meets it"
    if concept.in_set:
        return f"In: {USES[concept.use]}"
    is_bare = concept.role in ("excluded", "rejected")
    return OUT if is_bare else f"{OUT}: {state.worded(WORDS[concept.role])}"


def _unscreened(state: State) -> Iterator[Topic]:
    account = state.account
    ends = {each.name for each in account.end_column.values()}
    if columns := [c for c in account.inventory.in_codebook(account.unscreened) if c not in ends]:
        answer = f"{OUT}: {count(len(columns), 'variable')}"
        matter = Matter(kind="unscreened", subject="Variables never considered", answer=answer)
        reason = "If one should be in, name it at the foot."
        yield Topic(matter, measured_by=_labels(state, columns), reason=reason)


def _set_aside(state: State) -> Iterator[Topic]:
    inherited = state.first.account.set_aside if state.is_of_loss else {}
    for name, claim in state.account.set_aside.items():
        if name not in inherited:
            row, concept = claim.row, state.account.concepts[name]
            answer = f"Set aside, so its bias remains: {row.likely_bias}"
            proxies = state.account.proxy_columns(name)
            matter = _about(state, concept, answer, proxies)
            labels = ["Only in part, by:", *_labels(state, proxies)] if proxies else []
            yield Topic(matter, claim.word, concept, labels, quoted=[row.reason])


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
