"""The two paragraphs to paste into a protocol: the methods, and the use of AI."""

from collections import Counter
from collections.abc import Iterator, Sequence

from confsel.core import Status

from ...cards.wording import by_name, count, join, listing, quote
from ...review.draft import RULE
from ...review.ending import Ending, draw_chain
from ...review.state import State
from ..text import period
from .credit import who
from .records import ModelUse, SecondOpinion, Usage

REFERENCE = (
    "Guo FR, Zhao Q. Confounder selection via iterative graph expansion. "
    "Annals of Statistics 2026;54(1):516–541. arXiv:2309.06053."
)
LIMITS = (
    "The method addresses confounding only. Selection bias, measurement error and time-varying "
    "exposure are outside it, as are positivity and the form of the statistical model. Only "
    "causes judged material were sought. Every result follows from the recorded answers, which "
    "are judgements and were not tested against data."
)


def write_methods(
    state: State, ending: Ending, usage: Usage, opinions: Sequence[SecondOpinion], version: str
) -> str:
    """The warnings come first, so that they travel with the paragraph."""
    if not all(state.ends):
        unframed = "The exposure and outcome have not been settled, so no search has begun."
        return " ".join((*ending.warnings, unframed))
    return " ".join(
        (
            *ending.warnings,
            *_procedure(state, version),
            *_answering(state, usage),
            *_finding(state, ending),
            *_second_review(opinions),
            "Every question and decision is recorded in a hash-chained log.",
        )
    )


def _procedure(state: State, version: str) -> Iterator[str]:
    settings = state.settings
    effect = "the effect of {} on {}".format(*map(quote, state.ends))
    method = f"iterative graph expansion (Guo and Zhao, 2026), as implemented in confsel {version}"
    if settings.audit:
        audited = f"An adjustment set of {listing(settings.required)}"
        yield (
            f"{audited if settings.required else 'The empty adjustment set'} was audited for "
            f"{effect}, by the criterion of {method}."
        )
    else:
        yield f"An adjustment set for {effect} was sought by {method}."
        yield (
            "The method needs no full causal diagram: it asks for the common causes of pairs of "
            "variables, and adds them or their measured mediators until no confounding remains."
        )
        if settings.required:
            yield f"The set was required to contain {listing(settings.required)}."
    if state.forbidden:
        yield f"Adjustment for {listing(sorted(state.forbidden, key=by_name))} was ruled out."


def _answering(state: State, usage: Usage) -> Iterator[str]:
    for kind, words in (
        ("model", "Answers were proposed by a language model ({})."),
        ("diagram", "Proposed answers were read from {}."),
    ):
        if names := [source.name for source in usage.sources if source.kind == kind]:
            yield words.format(join(names))
    counts = Counter(ruling.by for ruling in state.rulings)
    if not counts:
        yield "No answer has been accepted yet."
    elif state.reviewed:
        verb = "was decided by" if usage.sources else "was given, without proposals, by"
        yield f"Every answer {verb} {join(map(who, counts), 'or')}."
    else:
        shares = join(
            f"{n} by {'' if by.kind == 'person' else 'the '}{who(by)}" for by, n in counts.items()
        )
        some = "Not every" if any(by.kind == "person" for by in counts) else "No"
        yield f"{some} answer was decided by a person ({shares})."
    if any(by.kind == "draft" for by in counts):
        yield RULE
    if amended := sum(bool(ruling.amendment) for ruling in state.rulings):
        yield f"Later amendments, each with a recorded reason, changed {count(amended, 'answer')}."


def _finding(state: State, ending: Ending) -> Iterator[str]:
    result = state.result
    aside = listing(sorted(result.set_aside, key=by_name))
    proviso = f", provided that confounding through {aside} is negligible" if aside else ""
    if ending.passed:
        yield f"On these answers the set is sufficient to control confounding{proviso}."
    elif ending.passed is False:
        faults = [
            f"{quote(name)} is affected by the exposure or outcome" for name in state.consequences
        ]
        faults += [f"the path {draw_chain(result.chain)} is open"] if result.chain else []
        yield f"On these answers the set is not sufficient: {join(faults)}."
    elif result.sets:
        yield from _sets_found(state, ending, proviso)
    elif result.status == Status.NONE_EXISTS:
        limited = "within these constraints " * bool(state.forbidden or state.settings.required)
        yield (
            f"On these answers no sufficient set exists {limited}because the path "
            f"{draw_chain(result.chain)} cannot be blocked."
        )
    else:
        yield "The search is unfinished, and no set has been shown to be sufficient."


def _sets_found(state: State, ending: Ending, proviso: str) -> Iterator[str]:
    result = state.result
    first, *others = result.sets
    if not first:
        yield f"On these answers no adjustment is needed{proviso}."
        return
    yield (
        f"On these answers, adjusting for {listing(sorted(first, key=by_name))} is sufficient to "
        f"control confounding{proviso}. The set was {ending.sets[0][1]}."
    )
    if others:
        whole = "" if result.complete else "; there may be more"
        alternatives = count(len(others), "alternative set")
        yield f"The search also found {alternatives}, for sensitivity analyses{whole}."
    if state.designing:
        yield "No codebook was used, so the set lists what must be collected."


def _second_review(opinions: Sequence[SecondOpinion]) -> Iterator[str]:
    current = [opinion for opinion in opinions if opinion.current]
    for by in dict.fromkeys(opinion.by for opinion in current):
        votes = [opinion.agrees for opinion in current if opinion.by == by]
        yield (
            f"In a second review of {count(len(votes), 'answer')}, {who(by)} agreed with "
            f"{votes.count(True) or 'none'} and dissented from {votes.count(False) or 'none'}."
        )


def write_ai_statement(usage: Usage) -> str:
    if usage.models:
        sentences = [sentence for use in usage.models for sentence in _model_use(use)]
        sentences.append("No reference that a model may cite has been verified.")
    elif any(source.kind == "model" for source in usage.sources):
        sentences = ["A language model made proposals, but the log holds none of its calls."]
    else:
        sentences = ["The log records no use of a language model."]
    return " ".join((*sentences, *_fate(usage)))


def _model_use(use: ModelUse) -> Iterator[str]:
    calls = "once" if use.calls == 1 else f"{use.calls:,} times"
    when = period(use.first, use.last)
    if use.endpoint == "paste":
        yield (
            f"A language model, stated by the user to be {use.model}, was consulted {calls} "
            f"({when}) by pasting into a chat window, so its identity and settings are unchecked."
        )
    else:
        yield f"The language model {use.model} was called {calls} ({when})."
    kinds = {
        "failed": use.failed,
        "ran ahead of the review": use.ahead,
        "gave a reply on which nobody ruled": use.unused,
    }
    if shares := [f"{number:,} {words}" for words, number in kinds.items() if number]:
        yield f"Of those calls, {join(shares)}."
    if use.unmetered == use.calls:
        yield "Token use was not reported."
    else:
        gap = f", with no count for {count(use.unmetered, 'call')}" if use.unmetered else ""
        read = count(use.prompt_tokens, "token")
        yield f"It read {read} and wrote {use.completion_tokens:,}{gap}."


def _fate(usage: Usage) -> Iterator[str]:
    if usage.proposed:
        origin = join(dict.fromkeys(f"the {source.kind}" for source in usage.sources))
        yield f"In all, {origin} proposed {count(usage.proposed, 'answer')}."
    for tally in usage.tallies:
        together = f" ({tally.together} of them several at a time)" if tally.together else ""
        acts = {
            f"confirmed {tally.confirmed}{together}": tally.confirmed,
            f"edited {tally.edited}": tally.edited,
            f"merged {tally.merged} with a known variable": tally.merged,
            f"rejected {tally.rejected}": tally.rejected,
            f"was unsure of {tally.unsure}": tally.unsure,
            f"added {count(tally.added, 'answer')} directly": tally.added,
            f"left {count(tally.own_other, 'other answer')} unsure or rejected": tally.own_other,
        }
        party = (
            who(tally.by) if tally.by.kind == "person" else f"The {who(tally.by)}, not a person,"
        )
        yield f"{party} {join(words for words, number in acts.items() if number)}."
    if usage.undecided:
        yield f"No decision stands on {count(usage.undecided, 'proposed answer')}."
    if usage.withdrawn:
        yield f"This leaves out {count(usage.withdrawn, 'decision')} later undone or replaced."
