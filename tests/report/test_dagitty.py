import networkx as nx
import pytest

from confsel.agent.cards.rows import NothingRow
from confsel.agent.report.formats import render
from confsel.agent.study.diagram import parse_diagram
from tests.report.cases import AWKWARD, CASES, answer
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
def test_the_marked_set_is_accepted_just_when_it_was_proven(state_of, name):
    state = state_of(name)
    diagram = export(state)
    assert diagram.warnings == ()
    assert is_accepted(diagram, diagram.adjusted) == bool(state.result.sets)
    assert not any(is_accepted(diagram, {*diagram.adjusted} - {n}) for n in diagram.adjusted)


def test_open_and_stuck_pairs_are_two_headed_arrows(state_of):
    pairs = export(state_of("audit_with_open_path")).bidirected
    assert set(pairs) == {("X", "Z"), ("Y", "Z"), ("X", "Y")}
    assert export(state_of("draft")).bidirected == (("C", "X"),)


def test_a_cleared_cut_is_not_accepted_while_a_member_is_in_doubt(tmp_path):
    with start(tmp_path, required=("age",)) as review:
        answer(review, NothingRow(), NothingRow())
        review.unsure(["2.1"], amendment="It may come later.")
        assert not is_accepted(export(review.state), ["age"])


def test_names_survive(state_of):
    diagram = export(state_of("awkward"))
    assert (diagram.exposures, diagram.outcomes) == (("-x",), ("@y",))
    assert set(diagram.adjusted) == {*AWKWARD[:4], "bell␇\u202e"}


def test_a_name_that_dagitty_refuses_stays_a_variable_of_its_own(tmp_path):
    with start(tmp_path) as review:
        answer(review, *map(cause, ("node", "node_", "graph")))
        assert export(review.state).adjusted == ("graph_", "node__", "node_")
