"""How the confounders were chosen and what was found, in the prose of a methods section."""

from collections import Counter
from collections.abc import Iterator, Sequence

from confsel.core import Status

from ...cards.questions import ScreenQuestion, TrimQuestion
from ...cards.wording import by_name, count, join
from ...review.comments.remarks import Remark
from ...review.draft import RULE
from ...review.ending import JUDGED, Ending, consequences, draw_chain
from ...review.state import State
from ..text import period, series
from .comments import describe_round
from .credit import the, who, whose
from .records import Usage

_MOST_NAMED = 6
"""A longer set is counted in the prose, and left to the table."""

REFERENCE = (
    "Guo FR, Zhao Q. Confounder selection via iterative graph expansion. "
    "Annals of Statistics 2026;54(1):516–541. arXiv:2309.06053."
)
LIMITS = (
    "The method addresses confounding, and selection or loss to follow-up only where this report "
    "says so. Selection on the outcome, measurement error and time-varying exposure are outside "
    "it, as are positivity and the form of the statistical model. Only "
    "causes judged material were sought. Every result follows from the recorded answers, which "
    "are judgements and were not tested against data."
)


def write_procedure(state: State, usage: Usage, remarks: list[Remark]) -> tuple[str, ...]:
    if not all(state.ends):
        return ("The exposure and outcome have not been settled, so no search has begun.",)
    return (*_method(state), *_answering(state, usage), *_amending(state), *describe_round(remarks))


def write_finding(state: State, ending: Ending) -> str:
    return " ".join(_finding(state, ending)) if all(state.ends) else ""


def _method(state: State) -> Iterator[str]:
    settings, version = state.settings, state.history.start.version
    method = f"iterative graph expansion (Guo and Zhao, 2026), as implemented in confsel {version}"
    if settings.audit:
        audited = f"The investigators' adjustment set ({_named(settings.required)})"
        yield (
            f"{audited if settings.required else 'The empty adjustment set'} was audited by the "
            f"criterion of {method}. The audit asks whether the exposure or outcome affects any "
            "member, and whether any common cause leaves a confounding path open."
        )
    else:
        yield f"Confounders were {'selected' if state.result.sets else 'sought'} by {method}."
        yield (
            "The method adds the material common causes of exposure and outcome, or measured "
            "variables that carry their effects, to the adjustment set. It then asks about common "
            "causes that involve those, until every confounding path is accounted for."
        )
        if settings.required:
            yield f"The set was required to contain {_named(settings.required)}."
    if state.account.ruled_out:
        ruled_out = sorted(state.account.ruled_out, key=by_name)
        yield f"Adjustment for {series(ruled_out)} was ruled out."
    if was_screened(state):
        yield _screening(state)
    elif codebook := state.study.codebook:
        yield f"The review drew on a codebook of {count(len(codebook), 'variable')}."
    if any(isinstance(question, TrimQuestion) for question in state.history.cards):
        yield "The review also asked which members were needed, given the others."


def was_screened(state: State) -> bool:
    screens = (ruling for ruling in state.rulings if isinstance(ruling.question, ScreenQuestion))
    return any(map(state.history.is_current, screens))


def _screening(state: State) -> str:
    how = "screened for timing and for effects on exposure and outcome"
    if state.designing:
        return f"A list of what such a study would record was {how}."
    total, unseen = len(state.account.columns), len(state.account.unscreened)
    available = count(total, "available variable")
    if unseen:
        return f"Of the {available}, {total - unseen:,} had been {how}, and {unseen:,} had not."
    return f"The {available} {'was' if total == 1 else 'were all'} {how}."


def _named(names: Sequence[str]) -> str:
    if len(names) > _MOST_NAMED:
        return count(len(names), "covariate")
    return series(sorted(names, key=by_name))


def _answering(state: State, usage: Usage) -> Iterator[str]:
    if any(source.kind == "model" for source in usage.sources):
        yield "A language model proposed answers, with reasons."
    if diagrams := [source.name for source in usage.sources if source.kind == "diagram"]:
        yield f"Proposed answers were read from {join(diagrams)}."
    if earlier := state.history.start.earlier:
        yield (
            f"The starting point was the investigators' own review of {earlier.exposure} and "
            f"{earlier.outcome}, whose answers were only proposals here."
        )
    counts = Counter(ruling.by for ruling in state.all_rulings)
    if not counts:
        yield "No answer has been accepted yet."
    elif state.reviewed:
        verb = "was decided by" if usage.sources else "was given, without proposals, by"
        which = "accepted answer" if any(s.account.undecided for s in state.searches) else "answer"
        yield f"Every {which} {verb} {join(map(who, counts), 'or')}."
    else:
        shares = join(f"{n} by {the(by)}" for by, n in counts.items())
        some = "Not every" if any(by.kind == "person" for by in counts) else "No"
        yield f"{some} answer was decided by a person ({shares})."
    if alone := state.left_out_alone:
        rest = "rests" if len(alone) == 1 else "rest"
        yield f"Of the variables left out, {len(alone):,} {rest} on {whose(alone)} word alone."
    if any(by.kind == "draft" for by in counts):
        yield RULE


def _amending(state: State) -> Iterator[str]:
    if amended := sum(bool(r.amendment) and not r.on_comment for r in state.all_rulings):
        has_others = any(ruling.on_comment for ruling in state.all_rulings)
        lead = "Apart from those made on a comment, later" if has_others else "Later"
        yield f"{lead} amendments, each with a recorded reason, changed {count(amended, 'answer')}."
    if amendments := state.history.amendments:
        parts = join(dict.fromkeys(part for each in amendments for part in each.changes.fields))
        when = period(amendments[0].time, amendments[-1].time)
        number = count(len(amendments), "amendment")
        yield f"The log records {number} of the study's {parts} ({when})."


def _finding(state: State, ending: Ending) -> Iterator[str]:
    result = state.result
    if result.sets:
        yield from _sets_found(state, ending)
    elif ending.passed is False:
        faults = [f"{name} is affected by the exposure or outcome" for name in consequences(state)]
        faults += [f"the path {draw_chain(result.chain)} is open"] if result.chain else []
        yield f"On these answers the set is not sufficient: {join(faults)}."
    elif result.status == Status.NONE_EXISTS:
        limited = (
            "within these constraints "
            if state.account.ruled_out or state.settings.required
            else ""
        )
        yield (
            f"On these answers no sufficient set exists {limited}because the path "
            f"{draw_chain(result.chain)} cannot be blocked."
        )
    else:
        yield "The search is unfinished, and no set has been shown to be sufficient."


def _sets_found(state: State, ending: Ending) -> Iterator[str]:
    result = state.result
    first, *others = result.sets
    aside = series(
        f"{name} ({JUDGED[state.account.set_aside[name].row.strength]})"
        for name in sorted(result.set_aside, key=by_name)
    )
    the_set = "the set of " if len(first) > _MOST_NAMED else ""
    adjusting = f"adjusting for {the_set}{_named([*first])}"
    if first and aside:
        yield (
            f"On these answers, {adjusting} blocks all the confounding that the review "
            f"identified, except through {aside}."
        )
    elif first:
        yield f"On these answers, {adjusting} is sufficient to control confounding."
    elif aside:
        yield f"The review identified no confounding, except through {aside}."
    else:
        yield "On these answers no adjustment is needed."
    unaffected = ", and that neither the exposure nor the outcome affects any covariate"
    also = unaffected if first else ""
    yield f"This assumes that no material common cause was overlooked{also}."
    if doubtful := sum(state.account.concepts[name].doubtful for name in first):
        yield f"Doubt remains about {count(doubtful, 'covariate')}, marked in the table."
    if first in result.minimal and first and not state.settings.audit:
        yield f"The set was {ending.sets[0][1]}."
    if others:
        whole = "" if result.complete else "; there may be more"
        alternatives = count(len(others), "alternative set")
        yield f"The search also found {alternatives}, for sensitivity analyses{whole}."
    if state.designing and first:
        yield "No codebook was used, so the set lists what must be collected."
