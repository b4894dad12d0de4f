"""The certificates as plain sentences, and the causes that they leave as residual confounding."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping

from confsel.core import Certificate
from confsel.core.facts import Cleared

from ...cards.rows import AsideRow, NothingRow, PrimaryRow
from ...cards.wording import by_name, listing, quote
from ...review.ending import JUDGED
from ...review.grounds import cleared_by, vouched_by, vouched_for
from ...review.history import Ruling
from ...review.state import State
from .credit import Credits, ground
from .records import Assumption, Bias, Ground, Point, Residual

_Claim = tuple[Point, tuple[Ground, ...]]


def list_assumptions(state: State, credits: Credits) -> list[Assumption]:
    """Each assumption once, with the sets that rest on it."""
    sets: dict[_Claim, list[int]] = defaultdict(list)
    for number, certificate in enumerate(state.result.certificates, 1):
        for claim in (
            *_cleared(state, credits, certificate),
            *_unaffected(state, certificate),
            *_set_aside(state, certificate),
        ):
            sets[claim].append(number)
    return [
        Assumption(
            claim=claim,
            closest=tuple(_closest(state.history.rulings.get(grounds[0].row), credits)),
            grounds=grounds,
            sets=tuple(numbers),
        )
        for (claim, grounds), numbers in sets.items()
    ]


def _closest(ruling: Ruling | None, credits: Credits) -> Iterator[Point]:
    for each in ruling.row.closest if ruling and isinstance(ruling.row, NothingRow) else ():
        text = f"{quote(each.name)} came close."
        assert ruling
        yield Point(text=text, brief=each.name, reason=credits.quote(ruling, each.why))


def _cleared(state: State, credits: Credits, certificate: Certificate) -> Iterator[_Claim]:
    """One sentence for all the pairs that one answer cleared around one variable."""
    small_side = min(
        certificate.outcome_side,
        certificate.held - certificate.outcome_side,
        key=len,
    )
    stars: dict[tuple[Ruling, Cleared], set[str]] = defaultdict(set)
    clearing = cleared_by(state)
    for answer in certificate.cleared:
        hub = Cleared(answer.pair & small_side, answer.given, answer.ignoring)
        stars[clearing[answer], hub] |= answer.pair - small_side
    for (ruling, hub), others in sorted(stars.items(), key=lambda star: star[0][0].seq):
        assert isinstance(ruling.row, NothingRow | PrimaryRow)
        reason = credits.quote(ruling, ruling.row.reason)
        yield Point(text=_no_common_cause(state, hub, others), reason=reason), (ground(ruling),)


def _no_common_cause(state: State, hub: Cleared, others: set[str]) -> str:
    exposure, outcome = state.ends
    centre, held = _names(hub.pair), hub.given - {exposure, outcome}
    partners = []
    if exposure in others:
        partners.append(f"{quote(exposure)} and {centre}")
    if outcome in others:
        partners.append(f"{centre} and {quote(outcome)}")
    if len(rest := others - {exposure, outcome}) > 1:
        which = "those variables" if rest == held else _names(rest, "or")
        partners.append(f"{centre} and any of {which}")
    elif rest:
        partners.append(f"{centre} and {_names(rest)}")
    opening = f"Among people alike in {_names(held)}, nothing else" if held else "Nothing"
    through = quote(exposure) + (" or the variables held alike" if held else "")
    excused = f", apart from {_names(aside)}" if (aside := hub.ignoring - hub.given) else ""
    return (
        f"{opening} materially affects both {', or both '.join(partners)}{excused}. "
        f"Effects that run through {through} do not count."
    )


def _unaffected(state: State, certificate: Certificate) -> Iterator[_Claim]:
    """One sentence for the members that one verdict vouched for, and one for those in doubt."""
    verdicts: dict[tuple[int, bool], dict[str, Ruling]] = defaultdict(dict)
    for name in vouched_for(state, certificate):
        ruling = vouched_by(state, name)
        verdicts[ruling.seq, state.account.concepts[name].doubtful][name] = ruling
    exposure, outcome = map(quote, state.ends)
    for (_, doubtful), members in sorted(verdicts.items()):
        text = f"Neither {exposure} nor {outcome} affects {_names(members, 'or')}."
        text += " This is in doubt." if doubtful else ""
        yield Point(text=text), tuple(dict.fromkeys(map(ground, members.values())))


def _set_aside(state: State, certificate: Certificate) -> Iterator[_Claim]:
    for name in sorted(certificate.set_aside, key=by_name):
        row, ruling = _aside(state, name)
        text = (
            f"{quote(name)} is set aside as residual confounding ({JUDGED[row.strength]}). "
            "The set is not claimed to remove the bias that it causes."
        )
        yield Point(text=text), (ground(ruling),)


def _aside(state: State, cause: str) -> tuple[AsideRow, Ruling]:
    claim = state.account.set_aside[cause]
    assert isinstance(claim.word, Ruling)
    return claim.row, claim.word


def _names(names: Iterable[str], last: str = "and") -> str:
    return listing(sorted(names, key=by_name), last)


def list_residual(state: State, credits: Credits, biases: Mapping[str, Bias]) -> Iterator[Residual]:
    for name in sorted(state.result.set_aside, key=by_name):
        row, ruling = _aside(state, name)
        verb = "Allow adjustment for" if name in state.account.ruled_out else "Measure"
        yield Residual(
            cause=name,
            reason=credits.quote(ruling, row.reason),
            strength=row.strength,
            direction=row.direction,
            proxy=row.proxy,
            remedy=f"{verb} {quote(name)}.",
            ground=ground(ruling),
            proxy_quote=credits.quote(ruling, row.proxy),
            proxy_columns=state.account.proxy_columns(name),
            bias=biases.get(name),
            affects=tuple(
                dict.fromkeys(b for a, b in state.account.concepts[name].arrows if a == name)
            ),
        )
