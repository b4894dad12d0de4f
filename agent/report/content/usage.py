"""What was asked of models, and what became of the proposals, in figures."""

import json
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence

from pydantic import JsonValue

from ...log.entries import Called, Entry, Proposal, Reviewer, Verdict
from ...proposers.disclosure import what_is_sent
from ...review.history import Ruling
from ...review.state import State
from .records import ModelUse, Tally, Usage


def count_usage(state: State) -> Usage:
    events = [entry.event for entry in state.entries]
    histories, rulings = [each.history for each in state.searches], state.all_rulings
    made = sum(len(event.decisions) for event in events if isinstance(event, Verdict))
    reviewers = dict.fromkeys(ruling.by for ruling in rulings)
    proposers = (event.source for event in events if isinstance(event, Proposal))
    return Usage(
        sources=tuple(
            dict.fromkeys((*proposers, *(o.source for o in state.history.offers.values())))
        ),
        models=tuple(_models(state)),
        sent=tuple(_sent(state)),
        proposed=sum(len(history.offers) for history in histories),
        undecided=sum(len(history.undecided) for history in histories),
        withdrawn=made - len(rulings),
        tallies=tuple(_tally(by, [r for r in rulings if r.by == by]) for by in reviewers),
    )


def _sent(state: State) -> Iterator[str]:
    if prompts := {call.prompt for call in state.calls}:
        yield from what_is_sent(state.study)
        yield "the answers, notes and comments given so far"
        yield from ["passages of published sources"] * bool(prompts & {"candidates", "support"})


def _tally(by: Reviewer, rulings: Sequence[Ruling]) -> Tally:
    actions = Counter(ruling.action for ruling in rulings if ruling.source)
    own = [ruling.action not in ("unsure", "reject") for ruling in rulings if not ruling.source]
    return Tally(
        by=by,
        confirmed=actions["confirm"],
        together=sum(ruling.together for ruling in rulings if ruling.action == "confirm"),
        edited=actions["edit"],
        merged=actions["merge"],
        rejected=actions["reject"],
        unsure=actions["unsure"],
        added=own.count(True),
        own_other=own.count(False),
    )


def _models(state: State) -> Iterator[ModelUse]:
    used = _calls_ruled_on(state)
    groups: dict[tuple[str, str], list[tuple[Entry, Called]]] = defaultdict(list)
    for entry in state.entries:
        if isinstance(event := entry.event, Called):
            # A failed call reports no model, so it goes under the one that was asked for.
            model = event.call.model or str(event.call.parameters.get("model", "not reported"))
            groups[model, event.call.endpoint].append((entry, event))
    for (model, endpoint), group in groups.items():
        calls = [event.call for _, event in group]
        metered = [call.usage for call in calls if call.usage]
        sent = {json.dumps(_abridge(call.parameters), sort_keys=True) for call in calls}
        yield ModelUse(
            model=model,
            endpoint=endpoint,
            first=group[0][0].time,
            last=group[-1][0].time,
            calls=len(calls),
            failed=sum(bool(call.error) for call in calls),
            ahead=sum(event.ahead for _, event in group),
            unused=sum(not (event.call.error or entry.seq in used) for entry, event in group),
            unmetered=len(calls) - len(metered),
            prompt_tokens=sum(usage.prompt_tokens for usage in metered),
            completion_tokens=sum(usage.completion_tokens for usage in metered),
            parameters=tuple(map(json.loads, sorted(sent))),
            prompts=tuple(sorted({(call.prompt, call.prompt_hash) for call in calls})),
        )


def _calls_ruled_on(state: State) -> set[int]:
    offers = state.history.offers
    verdicts = (entry.event for entry in state.entries if isinstance(entry.event, Verdict))
    rows = {decision.row_id for verdict in verdicts for decision in verdict.decisions}
    proposals = (
        state.entries[offer.seq - 1].event for offer in offers.values() if offer.id in rows
    )
    return {seq for event in proposals if isinstance(event, Proposal) for seq in event.calls}


def _abridge(parameters: Mapping[str, JsonValue]) -> dict[str, JsonValue]:
    return {
        key: value.get("type") if key == "response_format" and isinstance(value, dict) else value
        for key, value in parameters.items()
    }
