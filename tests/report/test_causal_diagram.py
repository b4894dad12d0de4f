"""What the diagram says of a review."""

import random
from contextlib import suppress

import networkx as nx
import pytest

from confsel.agent.cards.rows import AsideRow, NothingRow
from confsel.agent.errors import InputError
from confsel.agent.proposers.dag import read_dag
from confsel.agent.report.causal.diagram import CausalDiagram, Node, Role
from confsel.agent.report.causal.from_review import build_diagram
from confsel.agent.report.causal.wording import write_caption, write_description
from confsel.agent.review.ending import consequences
from confsel.agent.review.rules.choices import together
from confsel.agent.study.study import Column, Study
from tests.report.cases import CASES, A, answer
from tests.report.test_random_reviews import meddle, random_world
from tests.support.reviews import cause, follow, proposed, start

CODED = Study(
    description="?", exposure="X", outcome="Y", codebook=(Column(name="grip"), Column(name="age"))
)


def roles(state):
    return {node.name: node.role for node in build_diagram(state).covariates}


def test_there_is_no_diagram_before_the_frame(state_of):
    assert build_diagram(state_of("unframed")) is None


@pytest.mark.parametrize("name", [name for name in CASES if name != "unframed"])
def test_the_variables_drawn_as_adjusted_are_the_set(state_of, name):
    state = state_of(name)
    drawn = {name for name, role in roles(state).items() if role in (Role.ADJUSTED, Role.PROXY)}
    assert drawn == state.result.working_set - set(consequences(state))


@pytest.mark.parametrize(
    ("name", "variable", "role"),
    [
        ("demo", "frailty", Role.BLOCKED),
        ("none_exists", "U1", Role.OPEN),
        ("conditional", "frailty", Role.SET_ASIDE),
        ("audit_with_mediator", "M", Role.EXCLUDED),
        ("repaired", "M", Role.EXCLUDED),
    ],
)
def test_each_reason_for_leaving_a_variable_out_has_its_role(state_of, name, variable, role):
    assert roles(state_of(name))[variable] == role


def test_a_cause_that_is_ruled_out_is_drawn_as_not_adjusted_for(tmp_path):
    with start(tmp_path, by=A, forbidden=("race",)) as review:
        answer(review, cause("race"))
        diagram = build_diagram(review.state)
    assert diagram.covariates == (Node("race", Role.UNADJUSTED, "ruled out"),)


def test_a_mediated_effect_runs_through_its_mediator_alone(state_of):
    diagram = build_diagram(state_of("demo"))
    assert diagram.effects_of("frailty") == {"number of medicines", "pneumonia"}
    assert diagram.effects_of("number of medicines") == {"PPI use"}


@pytest.mark.parametrize("name", ["primary", "audit_with_mediator"])
def test_a_variable_whose_effects_were_not_confirmed_has_no_arrow(state_of, name):
    diagram = build_diagram(state_of(name))
    assert diagram.covariates
    assert not diagram.arrows
    assert "no effect of it was accepted" in write_caption(diagram)


def test_rejected_and_merged_variables_are_not_drawn(state_of):
    assert set(roles(state_of("modelled"))) == {
        "age",
        "smoking",
        "LDL cholesterol",
        "frailty",
        "falls",
    }


def test_a_proposal_is_drawn_only_once_it_is_decided(tmp_path):
    with start(tmp_path, "dag { X [exposure] Y [outcome] {a b} -> {X Y} }", A, screens=0) as review:
        first, second = sorted(proposed(review).rows[:2], key=lambda r: r.row.variable.name)
        assert roles(review.state) == {}
        review.confirm([first.id])
        review.choose(together("open", [second.id]))
        diagram = build_diagram(review.state)
    assert [(n.name, n.doubtful) for n in diagram.covariates] == [("a", False), ("b", True)]
    assert diagram.arrows == (("a", "X"), ("a", "Y"))


def test_a_member_that_measures_a_proxy_is_marked_but_gains_no_arrow(tmp_path):
    with start(tmp_path, CODED, A) as review:
        answer(review, cause("frailty", measured="proxy", columns=("grip",)))
        answer(
            review, AsideRow(cause="frailty", reason="Not assessed.", strength="strong", proxies=())
        )
        answer(review, cause("grip strength", columns=("grip",)))
        diagram = build_diagram(review.state)
    assert diagram.covariates == (
        Node("frailty", Role.SET_ASIDE, "judged strong"),
        Node("grip strength", Role.ADJUSTED, "also stands in for frailty"),
    )
    assert diagram.effects_of("frailty") == {"X", "Y"}


def test_an_undone_answer_leaves_the_diagram(tmp_path):
    with start(tmp_path, by=A) as review:
        answer(review, cause("age"), NothingRow())
        review.undo()
        review.undo()
        assert build_diagram(review.state).nodes[2:] == ()


@pytest.mark.parametrize(
    ("name", "alarms"),
    [
        ("conditional", []),
        ("draft", ["UNREVIEWED DRAFT"]),
        ("scripted", ["SCRIPTED"]),
        ("unfinished", ["OPEN"]),
        ("audit_with_mediator", ["NOT SUFFICIENT"]),
    ],
)
def test_alarms_travel_with_the_diagram(state_of, name, alarms):
    assert [text.split(":")[0] for text in build_diagram(state_of(name)).warnings] == alarms


def test_the_caption_says_what_was_not_asked_and_who_confirmed(state_of):
    reviewed, draft = (write_caption(build_diagram(state_of(n))) for n in ("demo", "draft"))
    assert "Arrows among covariates were not asked for" in reviewed
    assert "that the review confirmed" in reviewed
    assert "that the review confirmed" not in draft


def test_the_description_gives_every_role_and_arrow(state_of):
    assert write_description(build_diagram(state_of("conditional"))) == (
        "Unmeasured, set aside: “frailty” (judged weak). Arrows run from “frailty” to “X” and “Y”."
    )


@pytest.mark.parametrize("arrow", ["XY", "Xa", "Ya", "MX", "Ma", "aa", "az"])
def test_an_arrow_that_cannot_be_drawn_is_refused(arrow):
    ends = Node("X", Role.EXPOSURE), Node("Y", Role.OUTCOME)
    with pytest.raises(ValueError, match="cannot hold an arrow"):
        CausalDiagram(*ends, (Node("a", Role.ADJUSTED), Node("M", Role.EXCLUDED)), (tuple(arrow),))


@pytest.mark.parametrize("seed", range(12))
def test_every_arrow_is_a_true_effect_when_the_answers_are_true(tmp_path, seed):
    world = random_world(random.Random(seed))
    with start(tmp_path, world.dagitty(), A, find="all") as review:
        follow(review)
        truth = read_dag(world.dagitty()).graph
        assert all(nx.has_path(truth, *arrow) for arrow in build_diagram(review.state).arrows)


@pytest.mark.parametrize("seed", range(8))
def test_the_diagram_keeps_up_with_a_meddled_review(tmp_path, seed):
    chance = random.Random(seed)
    with start(tmp_path, random_world(chance).dagitty(), A) as review:
        for _ in range(12):
            with suppress(InputError):
                if (card := proposed(review)) and chance.random() < 0.6:
                    review.confirm(card.suggested)
                else:
                    meddle(review, chance)
            drawn = roles(review.state)
            assert drawn.keys() >= {
                *review.state.result.working_set,
                *review.state.account.set_aside,
            }


def test_a_screen_is_drawn_with_its_proxies_doubts_and_mediators(state_of):
    diagram = build_diagram(state_of("screened"))
    drawn = {n.name: (n.role, n.doubtful, diagram.effects_of(n.name)) for n in diagram.covariates}
    both = {"drug", "Y"}
    assert drawn == {
        "age": (Role.ADJUSTED, False, both),
        "blood pressure": (Role.ADJUSTED, False, both),
        "clinic": (Role.ADJUSTED, False, both),
        "sex": (Role.ADJUSTED, True, set()),
        "grip": (Role.PROXY, False, set()),
        "diet": (Role.SET_ASIDE, False, both),
        "frailty": (Role.SET_ASIDE, False, both),
        "bmi": (Role.EXCLUDED, True, {"Y"}),
        "stay": (Role.EXCLUDED, False, {"Y"}),
    }
    assert diagram.effects_of("drug") == {"stay"}
