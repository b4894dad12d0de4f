"""The first part of a report."""

import re

import pytest

from confsel.agent.cards.rows import AsideRow, FrameRow, NothingRow
from confsel.agent.proposers.choice import ModelChoice
from confsel.agent.report.content import records
from confsel.agent.report.content.report import build_report
from confsel.agent.report.document.parts import Backing, write_document
from confsel.agent.report.formats import render
from confsel.agent.report.writers.markdown import to_markdown
from confsel.agent.review.ending import describe_ending
from confsel.agent.study.study import Column, Study
from tests.report.cases import CASES, A, answer
from tests.report.sample import sample_files
from tests.support.reviews import cause, proposed, start
from tests.support.stand_in import StandIn, script


def first_part(state):
    return render(state, "md", appendix=False).decode()


def written(report, appendix=True):
    backings = [Backing({}, None)] if appendix else []
    return to_markdown(write_document([report], backings=backings)).decode().replace("\\", "")


def test_the_sample_is_current(sample):
    """Republish: `python -m tests.report.sample`."""
    for path, text in sample_files(sample).items():
        assert path.read_text("utf-8") == text


@pytest.mark.parametrize("name", CASES)
def test_the_first_part_stands_alone(state_of, name):
    state = state_of(name)
    first = first_part(state)
    assert render(state, "md").decode().startswith(f"{first}\n## Appendix\n")
    assert state.entries[-1].hash in first
    assert all(first.count(alarm) == 1 for alarm in describe_ending(state).warnings)
    assert "](#" not in first


def test_a_strong_cause_is_called_strong_and_raises_no_alarm(tmp_path):
    with start(tmp_path, by=A) as review:
        answer(review, cause("age"), cause("shock", measured="no"))
        answer(review, AsideRow(cause="shock", reason="Unrecorded.", strength="strong"))
        answer(review, NothingRow())
        state = review.state
    claim = "blocks all the confounding that the review identified, except through"
    assert f"{claim} shock (judged strong)." in first_part(state)
    ending = describe_ending(state)
    assert (ending.warnings, ending.lines[0]) == ((), f"The set {claim} “shock” (judged strong).")
    report = build_report(state)
    assert (report.status, report.warnings) == ("conditional", (f"CONDITIONAL: {ending.lines[0]}",))
    assert (report.condition, report.remarks[:1]) == (ending.lines[0], ending.lines[1:2])
    for format in ("md", "html", "json", "csv"):
        assert b"negligible" not in render(state, format)


def test_a_long_set_is_counted_in_the_prose_and_named_in_the_table(tmp_path):
    names = [f"long concept number {n}" for n in range(24)]
    with start(tmp_path, by=A) as review:
        answer(review, *map(cause, names), NothingRow())
        text = first_part(review.state)
    assert "adjusting for the set of 24 covariates is sufficient" in text
    assert all(text.count(f"{name}*") == 1 for name in names)


def test_the_models_warning_is_brought_forward_as_its_own(tmp_path):
    frame = FrameRow(
        exposure="X", outcome="Y", population="Adults.", time_zero="Entry.", reason="Immortal time."
    )
    with StandIn(script(frame.model_dump_json(exclude={"kind"}))) as server:
        model = ModelChoice(model="stand-in", base_url=server.url)
        with start(tmp_path, Study(description="?", population="Adults."), A, model) as review:
            review.confirm(proposed(review).suggested)
            text = written(build_report(review.state))
    assert "none is a confirmed limitation. *Immortal time.*" in text
    assert "wording of the exposure, outcome and time zero came from a language model" in text
    assert "Population: Adults. [as given with the study]" in text


def test_what_was_not_given_is_left_out(state_of):
    text = first_part(state_of("primary"))
    for absent in ("Comparator", "Effect measure", "window", "Columns", "Bias"):
        assert absent not in text


def test_the_plan_follows_from_the_answers(tmp_path, report_of):
    def changes(report):
        return [(a.kind, a.added, a.dropped, a.certified) for a in report.plan.analyses]

    assert changes(report_of("several")) == [("alternative", ("B",), ("C",), True)]
    with start(tmp_path, by=A) as review:
        answer(review, cause("age"), cause("season", timing="during"), NothingRow())
        report = build_report(review.state)
    assert changes(report) == [("without_overlapping", (), ("season",), False)]
    assert report.formulas.models[3].r == "Y ~ X + age"


@pytest.mark.parametrize(("forbidden", "added"), [((), [("falls",)]), (("falls",), [])])
def test_a_proxy_outside_the_set_is_suggested_unless_ruled_out(tmp_path, forbidden, added):
    study = Study(description="?", exposure="X", outcome="Y", codebook=(Column(name="falls"),))
    with start(tmp_path, study, A, forbidden=forbidden) as review:
        answer(review, cause("frailty", measured="proxy", columns=("falls",)))
        answer(review, AsideRow(cause="frailty", reason="Unrecorded.", proxies=()), NothingRow())
        assert [each.added for each in build_report(review.state).plan.analyses] == added


@pytest.mark.parametrize("name", ["demo", "conditional"])
def test_the_protocol_promises_no_analysis_that_nobody_planned(state_of, name):
    assert " will " not in first_part(state_of(name))


def test_a_diagrams_own_exposure_is_not_thought_to_be_among_the_unmentioned(state_of):
    assert "**Mentioned in no answer (1):** C." in first_part(state_of("audit_with_mediator"))


def test_with_no_set_a_proxy_is_not_said_to_be_out_of_it(tmp_path):
    study = Study(description="?", exposure="X", outcome="Y", codebook=(Column(name="falls"),))
    with start(tmp_path, study, A) as review:
        answer(review, cause("frailty", measured="proxy", columns=("falls",)))
        answer(review, AsideRow(cause="frailty", reason="Unrecorded."))
        text = first_part(review.state)
    assert "| *Unrecorded.* | falls |" in text


def test_markdown_draws_the_diagram_and_its_labels_stay_text(state_of):
    def drawn(name):
        return re.search("```mermaid\n(.*?)\n```", first_part(state_of(name)), re.DOTALL)[1]

    lines = drawn("demo").split("\n")
    assert 'v1["<b>Unmeasured, paths blocked</b><br>frailty"]' in lines
    assert 'v2["<b>Adjusted for</b><br>number of medicines"]' in lines
    assert [line for line in lines if "->" in line] == [
        *("v1-->outcome", "v1-->v2", "v2-->exposure", "v3-->exposure", "v3-->outcome"),
        "exposure-.->|under study|outcome",
    ]
    labels = re.findall(r'^\w+\["(.*)"\]$', drawn("awkward"), re.MULTILINE)
    bare = re.sub(r"</?b>|<br>|#\d+;", "", "".join(labels))
    assert bare
    assert not set(bare) & set('<>"`*_[]#&|')


def test_a_source_for_a_cause_set_aside_is_cited_beside_it(report_of):
    report = report_of("conditional")
    finding = records.Finding(
        name=report.residual[0].cause, bearing="against", on=report.outcome, citation=2,
        sentence="It did not.", note="", judged_by=None, ground=None,
    )  # fmt: skip
    literature = records.Literature(
        method="",
        gaps=(),
        findings=(finding,),
        unsourced=(),
        not_looked_up=(),
        files=(),
        searches=(),
    )
    text = written(report.model_copy(update={"literature": literature}), appendix=False)
    assert re.search(r"Evidence against an effect on the outcome. +\[2\] \|", text)


def test_citations_reach_the_page(report_of):
    report = report_of("demo")
    age, *others = report.covariates
    why = (age.why[0].model_copy(update={"citations": (1,)}),)
    cited = {
        "covariates": (age.model_copy(update={"why": why}), *others),
        "citations": (records.Citation(number=1, text="An invented paper.", note="Retracted."),),
    }
    text = written(report.model_copy(update=cited), appendix=False)
    assert "older patients.* [1]" in text
    assert "No source is cited for number of medicines, oral steroids and reflux disease." in text
    assert "[1] An invented paper. **Retracted.**" in text
