"""Whether the reviews of several outcomes belong in one protocol, and where their facts differ."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from ...cards.names import fold
from ...cards.screened import ScreenRow
from ...cards.stated import RECORDED
from ...cards.uses import CodingRow
from ...cards.wording import count, join, listing, quote
from ...errors import InputError
from ...review.account.records import ENDS
from ...review.plan import describe_rules, planned
from ...review.state import State
from ..text import some_of

_Fact = tuple[str, str]
"""What is said, and of which variable, if any."""

_AFFECTS_EXPOSURE = {
    "confounder": "yes",
    "exposure_cause": "yes",
    "outcome_cause": "no",
    "unrelated": "no",
}


@dataclass(frozen=True)
class Disagreement:
    fact: str
    answers: tuple[str, ...]
    """One for each log. It is empty if that log does not say."""


def _check_one_protocol(states: Sequence[State]) -> None:
    if not all(all(state.ends) for state in states):
        raise InputError("One of these reviews has no exposure and outcome yet.")
    exposures = {fold(state.study.exposure): state.study.exposure for state in states}
    if len(exposures) > 1:
        raise InputError(
            f"These reviews have different exposures: {listing(exposures.values())}. One section "
            "is for the outcomes of one exposure."
        )
    outcomes = [fold(state.study.outcome) for state in states]
    if twice := [s.study.outcome for s in states if outcomes.count(fold(s.study.outcome)) > 1]:
        raise InputError(f"Two of these reviews are of {quote(twice[0])}. Give one of them.")


def find_disagreements(states: Sequence[State]) -> list[Disagreement]:
    """Only facts count: what a variable does to one outcome says nothing of another.

    Raises InputError unless the reviews are of one exposure, each with an outcome of its own.
    """
    if not states[1:]:
        return []
    _check_one_protocol(states)
    ends = {column for state in states for column in state.account.columns_with(*ENDS)}
    said = [dict(_facts(state, states, ends)) for state in states]
    names: dict[tuple[str, tuple[str, ...]], list[str]] = defaultdict(list)
    for what, name in dict.fromkeys(fact for each in said for fact in each):
        answers = tuple(each.get((what, name), "") for each in said)
        if len({fold(answer).rstrip(".") for answer in answers if answer}) > 1:
            names[what, answers].append(name)
    return [
        Disagreement(what.format(some_of(variables)), answers)
        for (what, answers), variables in names.items()
    ]


def describe_disagreements(found: Sequence[Disagreement]) -> list[str]:
    """An alarm, if there is need of one."""
    facts = "; ".join(each.fact[0].lower() + each.fact[1:] for each in found)
    alarm = f"THE LOGS DISAGREE: they differ on {count(len(found), 'fact')} ({facts})."
    return [alarm] if found else []


def _facts(state: State, states: Sequence[State], ends: set[str]) -> Iterator[tuple[_Fact, str]]:
    study, account, frame = state.study, state.account, state.frame
    rules = sorted(account.restrictions, key=lambda rule: rule.column)
    none = "none" if state.result.sets else ""  # An unfinished review may not have come to it.
    whole: Mapping[str, str] = {
        "The description": _version([each.study.description for each in states], study.description),
        "The codebook": _version([each.study.codebook for each in states], study.codebook),
        "The population": study.population,
        "Time zero": study.time_zero,
        "The comparator": frame.comparator if frame else "",
        "The assessment window": frame.window if frame else "",
        "The exposure's column": account.end_column["exposure"].name,
        "The restrictions": describe_rules(state, rules) or none,
        "The criteria for entry": join(sorted(state.history.fixed)) or none,
    }
    yield from (((what, ""), answer) for what, answer in whole.items())
    for column, when in state.history.timeline.when.items():
        yield ("The timing of {}", column), RECORDED[when]
    for name, variable in account.variables.items():
        yield ("The measurement of {}", name), variable.measurement(state.designing)
    for row in (each.row for each in planned(state)):
        if isinstance(row, CodingRow):
            yield ("The coding of {}", row.column), join(f"{k}: {v}" for k, v in row.details())
    yield from _of_columns(state, ends)


def _of_columns(state: State, ends: set[str]) -> Iterator[tuple[_Fact, str]]:
    account = state.account
    for name, placed in account.columns.items():
        if name in ends:
            continue
        is_screened = placed.word and isinstance(placed.word.row, ScreenRow)
        if is_screened and placed.role in _AFFECTS_EXPOSURE:
            yield ("The effect of {} on the exposure", name), _AFFECTS_EXPOSURE[placed.role]
        if state.history.timeline.when.get(name) == "after" and not placed.in_set:
            yield ("The order of {}", name), "after the exposure"
        elif placed.in_set or placed.role == "consequence":
            order = "settled before the exposure" if placed.in_set else "after the exposure"
            yield ("The order of {}", name), order


def _version(versions: Sequence[object], own: object) -> str:
    return f"version {[*dict.fromkeys(versions)].index(own) + 1}"
