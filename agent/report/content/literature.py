"""How the literature was consulted, and who judged what it shows."""

from collections import Counter
from collections.abc import Iterator, Sequence

from ...cards.wording import count, join
from ...review.state import State
from ..text import period
from .credit import the
from .records import Covariate, Finding, Literature, Search


def describe_literature(
    state: State, findings: Sequence[Finding], covariates: Sequence[Covariate]
) -> Literature | None:
    """None for a review that had no sources, and has no reference."""
    evidence = state.evidence
    if not (evidence.shelves or findings):
        return None
    sourced = {finding.name for finding in findings}
    unsourced = [each.name for each in covariates if each.name not in sourced]
    missed = [name for name in unsourced if evidence.shelves and name not in evidence.looked_up]
    return Literature(
        method=" ".join((*_consulted(state), *_candidates(state), *_judged(state, findings))),
        gaps=tuple(evidence.gaps()),
        findings=tuple(findings),
        unsourced=tuple(unsourced),
        not_looked_up=tuple(missed),
        files=tuple(dict.fromkeys(o for shelf in evidence.shelves for o in shelf.origins)),
        searches=tuple(
            Search(time=time, **search.model_dump(exclude={"kind", "origins"}))
            for time, search in evidence.searches
        ),
    )


def _consulted(state: State) -> Iterator[str]:
    evidence = state.evidence
    drawn_on = []
    if papers := [shelf.papers for shelf in evidence.shelves if shelf.papers]:
        drawn_on.append(f"{count(papers[-1], 'source')} supplied by the investigators")
    if searches := [(time, search) for time, search in evidence.searches if not search.failure]:
        found = {identifier for _, search in searches for identifier in search.identifiers}
        when = period(searches[0][0], searches[-1][0])
        drawn_on.append(f"{count(len(found), 'record')} from a search of Europe PMC ({when})")
    if not drawn_on:
        return
    yield f"The review drew on {join(drawn_on)}. This was not a systematic review."
    consulted = [each.consulted for each in evidence.consultations]
    if any(each.passages and not each.failure for each in consulted):
        yield (
            "A language model read passages retrieved from them and picked sentences, and a "
            "program checked that each is in its source."
        )
    if dropped := sum(each.dropped for each in consulted):
        yield f"It discarded {count(dropped, 'sentence')} that failed the check."


def _candidates(state: State) -> Iterator[str]:
    history, question = state.history, state.evidence.candidates_question
    rulings = [ruling for ruling in history.cards.get(question, ()) if ruling.source]
    if offered := len(rulings) + len(state.evidence.open_candidates):
        accepted = sum(ruling.accepted for ruling in rulings)
        yield (
            f"What earlier studies adjusted for suggested {count(offered, 'further variable')}, "
            f"of which the review accepted {accepted or 'none'}."
        )


def _judged(state: State, findings: Sequence[Finding]) -> Iterator[str]:
    judges = Counter(each.judged_by for each in findings if each.sentence)
    if judges:
        shares = (
            f"{the(by) if by else 'the model alone'} for {count(n, 'quotation')}"
            for by, n in judges.items()
        )
        yield (
            "That a sentence exists does not show that it bears on its claim. That was judged by "
            f"{join(shares)}."
        )
    rulings = state.history.cards.get(state.evidence.question, ())
    if dropped := sum(r.row.kind == "quotation" and not r.accepted for r in rulings):
        yield f"The review dropped or doubted {count(dropped, 'other quotation')}."
    owners = Counter(each.judged_by for each in findings if each.judged_by and not each.sentence)
    for by, number in owners.items():
        yield f"Attached by {the(by)}, and not checked: {count(number, 'citation')}."
    if any(each.bearing == "adjusted" for each in findings):
        yield "That earlier work adjusted for a variable is not evidence that it has an effect."
