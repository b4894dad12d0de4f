import re
from itertools import combinations

import networkx as nx
import pytest

from confsel.agent.cards.rows import AsideRow, NothingRow
from confsel.agent.report.content.report import build_report
from confsel.agent.report.formats import render
from confsel.agent.report.writers.dagitty import CONDITIONAL, LEGEND, UNASKED, UNCHECKED
from confsel.agent.review.ending import describe_ending
from confsel.agent.review.rules.choices import together
from confsel.agent.study.diagram import parse_diagram
from tests.report.cases import AWKWARD, CASES, A, answer
from tests.support.reviews import cause, start


def export(state):
    return parse_diagram(render(state, "dagitty").decode())


def is_accepted(diagram, members):
    """The back-door criterion, with a hidden cause for each two-headed arrow."""
    (exposure,), (outcome,) = diagram.exposures, diagram.outcomes
    dag = nx.DiGraph(diagram.directed)
    dag.add_edges_from((pair, end) for pair in diagram.bidirected for end in pair)
    if nx.descendants(dag, exposure) & set(members):
        return False
    dag.remove_edges_from(list(dag.out_edges(exposure)))
    return nx.is_d_separator(dag, {exposure}, {outcome}, set(members))


@pytest.mark.parametrize("name", [name for name in CASES if name != "unframed"])
def test_the_marked_set_is_accepted_just_when_a_person_proved_it_outright(state_of, name):
    state = state_of(name)
    diagram = export(state)
    assert diagram.warnings == ()
    assert is_accepted(diagram, diagram.adjusted) == (
        state.result.status == "sufficient" and state.reviewed
    )
    assert not any(is_accepted(diagram, {*diagram.adjusted} - {n}) for n in diagram.adjusted)


@pytest.mark.parametrize("name", ["conditional", "modelled", "draft", "scripted", "mixed"])
def test_only_its_latent_causes_keep_a_proven_set_from_being_accepted(state_of, name):
    state = state_of(name)
    diagram = export(state)
    causes = {cause for cause, _ in diagram.directed if cause in diagram.latent} - {UNASKED}
    assert causes == (set(state.account.set_aside) if state.reviewed else {UNCHECKED})
    assert is_accepted(diagram, {*diagram.adjusted, *causes})


def test_a_cause_set_aside_bars_acceptance_whichever_pair_it_was_named_for(tmp_path):
    with start(tmp_path, by=A) as review:
        answer(review, cause("age"))
        answer(review, cause("diet", "age", "Y", measured="no"))
        answer(review, AsideRow(cause="diet", reason="Not recorded."), NothingRow())
        assert review.state.result.status == "conditional"
        assert not is_accepted(export(review.state), ["age"])


@pytest.mark.parametrize("name", CASES)
def test_every_warning_is_a_node_and_every_node_has_a_place_of_its_own(state_of, name):
    state = state_of(name)
    diagram, text = export(state), render(state, "dagitty").decode()
    assert LEGEND in diagram.latent
    alarms = {w for w in describe_ending(state).warnings if not w.startswith("CONDITIONAL")}
    assert alarms <= diagram.latent
    assert (CONDITIONAL in diagram.latent) == (state.result.status == "conditional")
    assert len(set(re.findall(r'pos="([\d.]+,[\d.]+)"', text))) == len(diagram.nodes)


def test_a_variable_named_like_a_notice_keeps_its_name_and_arrows(tmp_path):
    with start(tmp_path, by=A) as review:
        answer(review, cause(LEGEND), NothingRow())
        diagram = export(review.state)
        assert (diagram.adjusted, diagram.latent) == ((LEGEND,), {f"{LEGEND}_"})
        assert is_accepted(diagram, [LEGEND])


def test_open_and_stuck_pairs_are_two_headed_arrows(state_of):
    pairs = export(state_of("audit_with_open_path")).bidirected
    assert set(pairs) == {("X", "Z"), ("Y", "Z"), ("X", "Y")}
    assert export(state_of("draft")).bidirected == (("C", "X"),)


def test_a_large_group_of_open_pairs_is_one_latent_cause(tmp_path):
    names = [f"v{n}" for n in range(6)]
    with start(tmp_path, by=A) as review:
        answer(review, *map(cause, names), NothingRow())
        diagram, graph = export(review.state), build_report(review.state).graph
    group = [effect for source, effect in diagram.directed if source == UNASKED]
    implied = {*combinations(group, 2), *diagram.bidirected}
    assert set(map(frozenset, implied)) == set(map(frozenset, graph.open))
    assert not diagram.bidirected
    assert is_accepted(diagram, names)


def test_a_cleared_cut_is_not_accepted_while_a_member_is_in_doubt(tmp_path):
    with start(tmp_path, required=("age",)) as review:
        answer(review, NothingRow(), NothingRow())
        review.choose(together("open", ["2.1"]), amendment="It may come later.")
        assert not is_accepted(export(review.state), ["age"])


def test_names_survive(state_of):
    diagram = export(state_of("awkward"))
    assert (diagram.exposures, diagram.outcomes) == (("-x",), ("@y",))
    assert set(diagram.adjusted) == {*AWKWARD[:4], "bell␇\u202e"}


def test_a_name_that_dagitty_refuses_stays_a_variable_of_its_own(tmp_path):
    with start(tmp_path) as review:
        answer(review, *map(cause, ("node", "node_", "graph")))
        assert export(review.state).adjusted == ("graph_", "node__", "node_")


def test_no_control_character_and_no_property_of_javascript_is_exported(tmp_path):
    with start(tmp_path) as review:
        answer(review, *map(cause, ("toString", "hasOwnProperty", "a\x9bb", "a\x80b")))
        assert set(export(review.state).adjusted) == {
            "toString_",
            "hasOwnProperty_",
            "a\ufffdb",
            "a\ufffdb_",
        }
