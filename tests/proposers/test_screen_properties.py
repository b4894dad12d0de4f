"""Whatever a reviewer does to a screen, a set that is reported agrees with every answer."""

import random
from contextlib import suppress

import pytest

from confsel.agent.cards.rows import CauseRow, DoneRow, NothingRow
from confsel.agent.cards.screened import ScreenRow
from confsel.agent.errors import InputError
from confsel.agent.review.roles import place_variables
from confsel.agent.review.verdicts import Pick
from confsel.agent.review.verify import verify_log
from tests.proposers.test_screen import JUDGED, screening
from tests.support.reviews import cause, proposed, said
from tests.support.scripted_model import ScriptedModel

OUTSIDE = [said("shock", measured="proxy", columns=["pulse"]), said("wishes", measured="no")]
CHOICES = ["in", "out", "unsure", "keep", "consequence", "outcome_cause"]


def meddle(review, rng):
    card, state = proposed(review), review.state
    rows = [*state.history.offers, *state.history.rulings, *(f"@{name}" for name in JUDGED)]
    row, column = rng.choice(rows), rng.choice([*JUDGED])
    actions = [
        *[lambda: review.choose([Pick(row, rng.choice(CHOICES), "why")], "why")] * 6,
        lambda: review.reject([row], "no", "why"),
        lambda: review.rename(rng.choice(state.names), f"new {len(state.entries)}"),
        lambda: review.steer(forbidden=[column]),
        review.undo,
        review.sweep,
    ]
    if card:
        own = cause(f"own {column}", *state.ends, columns=(column,))
        actions += [lambda: review.confirm(card.suggested)] * 5
        actions.append(lambda: review.add(card, own))
    rng.choice(actions)()


def check(state):
    if not state.result.sets:
        return
    [members] = state.result.sets
    columns = {column for name in members for column in state.variables[name].columns}
    assert not columns & {*state.coverage.affected, *state.coverage.end_columns}
    assert not members & state.forbidden
    for ruling in state.accepted:
        for variable in (
            ruling.row.variables if isinstance(ruling.row, CauseRow | ScreenRow) else ()
        ):
            blocked = any(r.row.kind == "route" for r in state.answers_about(variable.name))
            assert variable.name in members | state.result.set_aside or blocked
    placed = place_variables(state)
    assert [each.name for each in placed] == [*JUDGED]
    assert {each.name for each in placed if each.in_set} == columns


@pytest.mark.parametrize("seed", range(20))
def test_a_reported_set_holds_every_confirmed_cause_and_no_consequence(tmp_path, seed):
    rng = random.Random(seed)
    model = ScriptedModel(JUDGED, OUTSIDE, proxies={"wishes": ["clinic"]})
    with screening(tmp_path, model) as review:
        for _ in range(25):
            with suppress(InputError):
                meddle(review, rng)
            check(review.state)
        while card := proposed(review):
            if card.suggested:
                review.confirm(card.suggested)
            else:
                review.add(card, DoneRow() if card.kind.optional else NothingRow())
        check(review.state)
        assert verify_log(review.log.path)[0].result == review.result
