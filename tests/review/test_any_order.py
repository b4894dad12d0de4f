"""Whatever is done, in any order: no set is claimed unproven, and there is a way on."""

import random
from contextlib import suppress
from itertools import combinations

import pytest

from confsel.agent.cards.rows import (
    AsideRow,
    CauseRow,
    DoneRow,
    FrameRow,
    NothingRow,
    VettingRow,
)
from confsel.agent.cards.screened import ScreenRow
from confsel.agent.errors import InputError
from confsel.agent.report.formats import render
from confsel.agent.review.amendment.revision import Revision
from confsel.agent.review.ending import describe_ending
from confsel.agent.review.rules.choices import Pick
from confsel.agent.review.verify import verify_log
from tests.proposers.test_screen import JUDGED, screening
from tests.support.graphs import World
from tests.support.reviews import cause, proposed, said, start, with_codebook
from tests.support.scripted_model import ScriptedModel

SEEDS = range(12)
OUTSIDE = [said("shock", measured="proxy", columns=["pulse"]), said("wishes", measured="no")]
CHOICES = ["in", "out", "unsure", "keep", "consequence", "outcome_cause"]


def finish(review):
    """Confirm what is proposed, and else take the card's last way out."""
    for _ in range(200):
        if not (card := proposed(review)):
            return
        account = review.state.account
        if any(account.concepts[name].is_lapsed for name in review.state.settings.required):
            review.steer(required=[])
        elif card.suggested:
            review.confirm(card.suggested)
        elif card.question.kind == "frame":
            review.add(card, card.view.blanks(review.state)[0].row)
        elif card.optional:
            review.add(card, DoneRow())
        elif lapsed := [name for name, each in account.rechecks.items() if each.is_lapsed]:
            gone = review.state.account.variables[lapsed[0]].model_copy(update={"measured": "no"})
            review.add(card, VettingRow(variable=gone))
        else:
            review.add(card, NothingRow())
    pytest.fail(f"This card never ends: {review.card.question}")


def random_world(rng):
    names = [f"{rng.choice('UVVV')}{i}" for i in range(rng.randint(4, 9))]
    names.insert(rng.randint(len(names) - 2, len(names)), "X")
    names.insert(rng.randint(names.index("X") + 1, len(names)), "Y")
    return World([edge for edge in combinations(names, 2) if rng.random() < 0.4])


def act_truthfully(review, world, rng):
    card, state = proposed(review), review.state
    measured = [name for name in world.dag if name.startswith("V")]
    some = rng.sample(measured, min(len(measured), rng.randint(0, 2)))
    covered = [
        p.row_id for p in [*state.account.columns.values()] if p.role == "covered" and p.row_id
    ]
    actions = [
        lambda: review.steer(find=rng.choice(["first", "minimal", "all"])),
        lambda: review.steer(required=some, audit=rng.random() < 0.3),
        lambda: review.steer(forbidden=some),
        lambda: review.rename(rng.choice(state.names), f"new {len(state.entries)}"),
        lambda: review.choose([Pick(row, "in") for row in covered[:1]], "why"),
        review.repair,
        review.undo,
        review.redo,
    ]
    if card:
        actions += [lambda: review.confirm(card.suggested)] * 8
        actions += [lambda: review.confirm(rng.sample(card.suggested, bool(card.suggested)))] * 2
        for blank in card.view.blanks(state):
            if isinstance(blank.row, AsideRow):
                aside = blank.row.model_copy(update={"reason": "Weak."})
                actions += [lambda aside=aside: review.add(card, aside)] * 4
    rng.choice(actions)()


def check_against(world, state):
    def drawn(names):
        return frozenset(state.history.aliases.get(name, name) for name in names)

    result, aside = state.result, drawn(state.result.set_aside)
    rest = World([edge for edge in world.dag.edges if edge[0] not in aside])
    rest.dag.add_nodes_from(world.dag)
    rest.usable = world.usable
    assert all(rest.is_sufficient(drawn(members)) for members in result.sets)
    if not aside and not state.settings.audit:
        truth = world.minimal_sets(drawn(state.settings.required), drawn(state.account.ruled_out))
        assert set(map(drawn, result.minimal)) <= truth
        assert not result.complete or set(map(drawn, result.sets)) == truth


@pytest.mark.parametrize("seed", SEEDS)
def test_true_answers_in_any_order_agree_with_brute_force(tmp_path, seed):
    rng = random.Random(seed)
    world = random_world(rng)
    with start(tmp_path, world.dagitty()) as review:
        for _ in range(25):
            with suppress(InputError):
                act_truthfully(review, world, rng)
            check_against(world, review.state)
        finish(review)
        check_against(world, review.state)
        assert verify_log(review.log.path)[0].result == review.result


def meddle(review, rng):
    card, state = proposed(review), review.state
    rows = [*state.history.offers, *state.history.rulings, *(f"@{name}" for name in JUDGED)]
    row, column = rng.choice(rows), rng.choice([*JUDGED])
    codebook = with_codebook(*rng.sample([*JUDGED, "gait"], len(JUDGED))).codebook
    actions = [
        *[lambda: review.choose([Pick(row, rng.choice(CHOICES), "why")], "why")] * 6,
        lambda: review.reject([row], "no", "why"),
        lambda: review.merge(row, rng.choice(state.names), "why"),
        lambda: review.rename(rng.choice(state.names), f"new {len(state.entries)}"),
        lambda: review.steer(forbidden=[column]),
        lambda: review.steer(required=[rng.choice(state.names)]),
        lambda: review.steer(find=rng.choice(["minimal", "all"])),
        lambda: review.amend(Revision(codebook=codebook), "why"),
        lambda: change_outcome(review, rng.choice(["Y", "Z"])),
        lambda: move_to_column(review, rng.choice(state.rulings or [None]), column),
        review.undo,
        review.redo,
        review.sweep,
    ]
    if card:
        own = cause(f"own {column}", *state.ends, columns=(column,))
        actions += [lambda: review.confirm(card.suggested)] * 9
        actions.append(lambda: review.add(card, own))
        for variable in list(state.account.variables.values())[-1:]:
            after = VettingRow(variable=variable.model_copy(update={"timing": "after"}))
            actions.append(lambda after=after: review.add(card, after))
    rng.choice(actions)()


def change_outcome(review, outcome):
    frame = FrameRow(exposure=review.state.study.exposure, outcome=outcome)
    for ruling in review.state.rulings:
        if isinstance(ruling.row, FrameRow):
            return review.edit(ruling.id, frame, amendment="why")
    review.want("frame")
    return review.add(review.card, frame)


def move_to_column(review, ruling, column):
    if ruling and isinstance(ruling.row, CauseRow):
        variable = ruling.row.variable.model_copy(update={"columns": (column,), "measured": "yes"})
        review.edit(ruling.id, ruling.row.model_copy(update={"variable": variable}), "", "why")


def check_agreement(state):
    describe_ending(state)
    placed = [*state.account.columns.values()]
    assert [each.name for each in placed] == [*state.account.columns]
    if not state.result.sets:
        return
    rows = [ruling.row for ruling in state.history.accepted if state.history.is_current(ruling)]
    after = {c for v in state.account.variables.values() if v.timing == "after" for c in v.columns}
    for members in state.result.sets:
        columns = {column for name in members for column in state.account.variables[name].columns}
        assert not columns & {
            *state.account.columns_with("consequence"),
            *state.account.end_columns,
            *after,
        }
        assert not members & state.account.ruled_out
    members = state.result.sets[0]
    columns = {column for name in members for column in state.account.variables[name].columns}
    assert {each.name for each in placed if each.in_set} >= columns
    assert set(state.account.proxies.values()) <= state.result.set_aside
    if state.settings.find == "first":
        causes = (row for row in rows if isinstance(row, ScreenRow) and row.included)
        known = state.account.variables
        for name in (r.name for r in causes if r.name in known and known[r.name].timing != "after"):
            assert name in members | state.result.set_aside


@pytest.mark.parametrize("seed", SEEDS)
def test_whatever_is_done_to_a_screened_review_its_sets_agree_with_its_answers(tmp_path, seed):
    rng = random.Random(seed)
    model = ScriptedModel(JUDGED, OUTSIDE, proxies={"wishes": ["clinic"]}, spare=("age",))
    with screening(tmp_path, model) as review:
        for _ in range(30):
            with suppress(InputError):
                meddle(review, rng)
            check_agreement(review.state)
        finish(review)
        check_agreement(review.state)
        assert verify_log(review.log.path)[0].result == review.result
        assert render(review.state, "md")
