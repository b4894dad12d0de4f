"""Who is analysed, where a diagram gives the answers."""

import json

import pytest

from confsel.agent.cards.stated import CaseControlRow
from confsel.agent.errors import InputError
from confsel.agent.proposers.dag import read_dag
from confsel.agent.report.causal.diagram import Role
from confsel.agent.report.causal.from_review import build_diagram
from confsel.agent.report.content.report import build_report
from confsel.agent.report.formats import FORMATS, render
from confsel.agent.review.summary import summarise
from tests.support.reviews import follow, start

ENDS = "X [exposure] Y [outcome] X -> Y"
M_BIAS = "A -> X A -> S B -> S B -> Y B [latent]"
DROPOUT = "L -> X L -> Y X -> M M -> Y M -> C"


def dag(*parts):
    return f"dag {{ {' '.join((ENDS, *parts))} }}"


@pytest.fixture
def ended(tmp_path):
    def ended(*parts, **settings):
        with start(tmp_path, dag(*parts), **settings) as review:
            follow(review)
            return review.state

    return ended


def test_selection_by_design_opens_a_path_and_is_never_a_covariate(ended):
    state = ended(M_BIAS, "S [selected]")
    summary = summarise(state)
    assert (summary["sets"], summary["held_fixed"], summary["censoring"]) == ([["A"]], ["S"], None)
    assert build_report(state).adjustments[0].r == "Y ~ X + A"


def test_without_the_selection_no_set_is_needed(ended):
    assert summarise(ended(M_BIAS))["sets"] == [[]]


def test_a_mediator_that_drives_dropout_is_in_the_second_set_alone(ended):
    state = ended(DROPOUT, "C [selected]")
    summary = summarise(state)
    assert summary["sets"] == [["L"]]
    assert summary["censoring"] == {"variable": "C", "status": "sufficient", "sets": [["M"]]}
    assert all("M" not in each.r for each in build_report(state).formulas.models)


def test_a_failed_second_search_leaves_the_first_standing(ended):
    state = ended("L -> X L -> Y X -> C U -> C U -> Y U [latent] C [selected]")
    summary = summarise(state)
    assert (summary["status"], summary["censoring"]["status"]) == ("sufficient", "none_exists")
    assert "Loss to follow-up is not accounted for" in render(state, "md").decode()


@pytest.mark.parametrize("form", ["md", "html", "json", "svg", "dagitty", "r", "py"])
def test_no_set_is_given_without_the_warning_of_selection_on_the_outcome(ended, form):
    state = ended("L -> X L -> Y Y -> S S [selected]")
    assert "SELECTION ON THE OUTCOME" in render(state, form).decode()
    assert any("No set mends" in line for line in summarise(state)["message"])


def test_the_figure_boxes_selection_and_the_export_marks_it(ended):
    state = ended(M_BIAS, DROPOUT, "S [selected] C [selected]")
    roles = {node.name: node.role for node in build_diagram(state).covariates}
    assert [roles[name] for name in "SMC"] == [Role.HELD_FIXED, Role.FOR_LOSS, Role.STAYING]
    assert all(render(state, form) for form in FORMATS if form != "ris")
    exported = read_dag(render(state, "dagitty").decode()).diagram
    assert set(exported.selected) == {"S", "C"}
    assert {("M", "C"), ("X", "M")} <= set(exported.directed)


@pytest.mark.parametrize(
    ("parts", "settings", "words"),
    [
        ("Y -> C", {"censoring": "C"}, "No set mends"),
        ("C -> X", {"censoring": "C"}, "fixed by design instead"),
        ("X -> C X -> D C [selected] D [selected]", {}, "only one"),
        ("X -> C", {"censoring": "Y"}, "both loss to follow-up and the exposure or"),
        ("S -> X", {"restricted": ["S"], "required": ["S"]}, "both a covariate and held fixed"),
        ("S -> X", {"restricted": ["T"]}, "T"),
    ],
)
def test_what_cannot_be_done_is_refused_with_its_cause(ended, parts, settings, words):
    with pytest.raises(InputError, match=words):
        ended(parts, **settings)


def test_a_consequence_cannot_be_held_fixed(ended):
    summary = summarise(ended("X -> S", restricted=["S"]))
    assert not summary["sets"]
    assert any("account for it as loss to follow-up" in line for line in summary["message"])


def test_the_command_takes_both_options_and_verify_checks_both_certificates(confsel, file):
    study = file("study.dagitty", dag(M_BIAS, DROPOUT))
    options = "--restrict", "S", "--censoring", "C", "--log", "a.jsonl", "--json"
    done = confsel("draft", "--diagram", study, *options)
    assert (done.code, done.json["sets"], done.json["held_fixed"]) == (0, [["A", "L"]], ["S"])
    assert done.json["censoring"]["sets"] == [["M"]]
    assert "2 certificates" in confsel("verify", "a.jsonl").out
    report = json.loads(confsel("report", "a.jsonl", "--format", "json").out)
    assert report["censoring"]["assumptions"]


def test_the_terminal_offers_it_once_there_is_a_set_and_turns_between_the_two(confsel, file):
    study = file("study.dagitty", dag(DROPOUT))
    first = confsel("review", "--diagram", study, "--log", "a.jsonl", typed=["confirm all"] * 2)
    assert "censoring (account for loss to follow-up)" in first.out + first.err
    typed = ["censoring C", "confounders", "censoring", *["confirm all"] * 2]
    assert confsel("review", "a.jsonl", "--json", typed=typed).json["censoring"]["sets"] == [["M"]]
    assert confsel("review", "a.jsonl", "--json", typed=["censoring off"]).json["censoring"] is None


def test_a_matching_factor_that_confounds_nothing_is_in_the_set_and_the_report(tmp_path):
    with start(tmp_path, dag("age -> Y")) as review:
        review.add_to_study(CaseControlRow(matched_on=("age",)))
        assert follow(review).sets == (frozenset({"age"}),)
        assert "matching factors: age" in render(review.state, "md").decode()
