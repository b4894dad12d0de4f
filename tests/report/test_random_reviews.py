"""Reports of reviews in which the reviewer does anything at all."""

import random
from contextlib import suppress
from itertools import combinations

import pytest

from confsel.agent.cards.planned import BiasRow, SmallestEffectRow, WindowRow
from confsel.agent.cards.rows import AsideRow
from confsel.agent.errors import InputError
from confsel.agent.proposers.choice import ModelChoice
from confsel.agent.report.content.report import build_report
from confsel.agent.report.formats import FORMATS, render
from confsel.agent.review.amendment.revision import Revision
from confsel.agent.review.grounds import cleared_by, grounds_of
from confsel.agent.review.rules.choices import Pick, together
from confsel.agent.review.superseded import superseded
from confsel.agent.review.verify import verify_log
from confsel.agent.study.study import Column
from tests.report.cases import TO_SCREEN, A, B, screening_model
from tests.report.test_dagitty import export, is_accepted
from tests.support.graphs import World
from tests.support.reviews import proposed, start
from tests.support.stand_in import StandIn

NEW = Column(name="linked")


def random_world(chance):
    names = [*(f"{chance.choice('UVVV')}{n}" for n in range(6)), "X", "V9", "Y"]
    return World([edge for edge in combinations(names, 2) if chance.random() < 0.4])


def meddle(review, chance):
    state, card = review.state, proposed(review)
    row = chance.choice([*state.history.rulings, *(card.suggested if card else ()), "none"])
    name = chance.choice(state.names)
    review.by = chance.choice((A, B))
    actions = [
        review.undo,
        review.redo,
        lambda: review.reject([row], "No.", "Changed."),
        lambda: review.choose(together("open", [row]), "Changed."),
        lambda: review.confirm([row], "Changed."),
        lambda: review.merge(row, name, "Changed."),
        lambda: review.rename(name, name + "x"),
        lambda: review.opine(row, False, "No."),
        lambda: review.steer(find=chance.choice(("first", "minimal", "all"))),
        lambda: review.steer(required=(name,), audit=chance.random() < 0.5),
        lambda: review.steer(forbidden=(name,)),
        lambda: review.want(chance.choice(("plan", "frame"))),
        review.sweep,
        lambda: review.amend(Revision(codebook=(*state.study.codebook[1:-1], NEW)), "Linked."),
    ]
    offered = [*state.history.offers, "none", *(f"@{name}" for name in state.account.unscreened)]
    choices = ("in", "out", "unsure", "keep", "consequence", "outcome", "covered")
    pick = Pick(chance.choice(offered), chance.choice(choices), chance.choice(("", "Mine.")))
    actions += [lambda: review.choose([pick], "Changed.")] * 6
    if card and card.question.kind == "plan":
        rows = (
            BiasRow(cause=name, with_exposure=2, with_outcome=3),
            WindowRow(name=name, window="day 0"),
            SmallestEffectRow(value=2),
        )
        actions += [lambda: review.add(card, chance.choice(rows))] * 9
    if card and card.question.kind == "mediators":
        actions += [
            lambda: review.add(card, AsideRow(cause=card.question.cause, reason="Weak."))
        ] * 9
    chance.choice(actions)()


@pytest.mark.parametrize("seed", [*range(20), 52, 113, 230])
def test_a_report_agrees_with_its_review_at_every_step(tmp_path, seed):
    chance = random.Random(seed)
    with start(tmp_path, random_world(chance).dagitty(), A) as review:
        wander(review, chance)


@pytest.mark.parametrize("seed", range(10))
def test_so_does_a_report_of_a_models_screen_and_plan(tmp_path, seed):
    with StandIn(screening_model()) as server:
        model = ModelChoice(model="stand-in", base_url=server.url)
        with start(tmp_path, TO_SCREEN, A, model, screens=1, wanted=("plan",)) as review:
            review.confirm(proposed(review).suggested)
            wander(review, random.Random(seed))


def wander(review, chance):
    for _ in range(16):
        with suppress(InputError):
            if (card := proposed(review)) and chance.random() < 0.6:
                review.confirm(card.suggested)
            else:
                meddle(review, chance)
        check(review.state)
    state, _ = verify_log(review.log.path)
    for format in FORMATS.keys() - {"docx", "png", "ris"}:
        assert render(state, format)


def check(state):
    report, diagram = build_report(state), export(state)
    if all(state.ends):
        assert is_accepted(diagram, diagram.adjusted) == (report.status == "sufficient")
    for number, certificate in enumerate(state.result.certificates, 1):
        cited = {g.row for a in report.assumptions if number in a.sets for g in a.grounds}
        assert cited <= {ruling.id for ruling in grounds_of(state, certificate)}
        assert cited >= {cleared_by(state)[answer].id for answer in certificate.cleared}
    lines = [line for exchange in report.exchanges for line in exchange.lines]
    standing = [line.row for line in lines for d in line.decisions if d.standing == "stands"]
    assert sorted(standing) == sorted(state.history.rulings.keys() - superseded(state).keys())
    members, out = ({each.name for each in part} for part in (report.covariates, report.left_out))
    assert not members & out
    listed = members | out
    assert listed >= state.account.variables.keys()
    assert all(each.why for each in (*report.covariates, *report.left_out))
    for each in report.covariates:
        assert each.doubtful or not each.grounds or {g.action for g in each.grounds} != {"unsure"}
    assert [each.name for each in report.variables] == [*state.account.columns]
    for point in (point for each in (*report.covariates, *report.left_out) for point in each.why):
        if point.reason and point.reason.text in ("Mine.", "No."):
            assert point.reason.author in (A, B)
    assert render(state, "html")
