"""What a frame, a screen and a plan add to a report."""

import json

import pytest

from confsel.agent.cards.rows import DoneRow, NothingRow
from confsel.agent.proposers.matching import infer_column
from confsel.agent.report.content.credit import byline
from confsel.agent.report.content.report import build_report
from confsel.agent.report.formats import render
from confsel.agent.review.rules.choices import Pick
from confsel.agent.review.summary import summarise
from confsel.agent.study.study import Column, Study
from tests.report.cases import SCREENED, A, answer
from tests.report.test_formats import sheet, text_of
from tests.support.reviews import cause, follow, start


@pytest.fixture
def report(report_of):
    return report_of("screened")


def named(records, name):
    return next(each for each in records if each.name == name)


def credited(record):
    return [(p.text, p.reason.text, byline(p.reason)) for p in record.why if p.reason]


def first_part(state):
    return render(state, "md", appendix=False).decode().replace("\\", "")


@pytest.mark.parametrize(
    "expected",
    [
        "The study estimates the total effect of X, compared with No drug, on Y.",
        "**Exposure recorded as:** trt",
        "The 13 available variables were all screened",
        "Doubt remains about 1 covariate",
        "| **age** | age | day 0 |",
        "| **sex** (in doubt) | sex | days -90 to 0 |",
        "| **grip** | grip | days -90 to 0 | Proxy for frailty. |",
        "**Affected by the exposure or outcome:** bmi (in doubt) and stay.",
        "**Cause of the outcome alone:** pulse†.",
        "**Left out by the reviewer:** ward (*There is one ward.*).",
        "Text in italics was written by Reviewer A.",
        "Text in italics was written by a language model, unless it is marked. ‡ Written by Rev",
        "Of the variables left out, 3 rest on the model's word alone.",
        "† Left out on the model's word alone, with nobody's decision.",
        "Affects the outcome. Judged a confounder: *Clinics differ in their care.*‡",
        "Limitations of the design, as accepted by Reviewer A:",
        "These were accepted for the plan by Reviewer A.",
        "| Without the covariates that are in doubt | Drop sex. |",
        "| With the variables that were left out in doubt | Add bmi. |",
        "for precision | Add pulse. |",
        "| **frailty** | 2 | 4 | 1.60 | *As for age.*",
        "None were recorded for diet.",
        "set by Reviewer A at a risk ratio of 1.8, has an E-value of 3.00.",
        "Negative-control outcome: dental visits. *They track care-seeking.*",
        "- **Immortal time.** *Exposure can begin after follow-up does.*",
    ],
)
def test_the_protocol_says_what_the_cards_were_told(state_of, expected):
    assert expected in first_part(state_of("screened"))


def test_the_formulas_use_the_columns_that_the_screen_found(report):
    models = {model.name: model.r for model in report.formulas.models}
    assert models["adjusted"] == "dead ~ trt + age + sbp + dbp + clinic + grip + sex"
    assert models["adjusted_with_doubtful"] == f"{models['adjusted']} + bmi"
    assert models["adjusted_without_doubtful"] == models["adjusted"].removesuffix(" + sex")
    assert report.formulas.notes == tuple(
        f"That {column} holds the {end} was proposed, and nobody decided it: check it."
        for column, end in (("trt", "exposure"), ("dead", "outcome"))
    )


def test_of_several_columns_the_one_that_the_screen_names_first_is_used(sample):
    report = build_report(sample)
    assert (report.estimand.outcome_column, report.estimand.inferred) == ("wt82_71", ())
    assert "The outcome is also recorded in wt82. The models use wt82_71." in report.formulas.notes


def test_what_the_reviewer_left_out_is_not_called_unrelated(state_of):
    text = render(state_of("screened"), "md").decode()
    assert "| **Left out by the reviewer** | no | 1 | ward |" in text
    assert "| **Unrelated** | no | 1 | id† |" in text


def test_the_csv_lists_each_variable_once_and_credits_nobody_with_the_undecided(state_of):
    rows = [row for row in sheet(state_of("screened")) if row["variables"]]
    listed = [(name, row) for row in rows for name in row["variables"].split("; ")]
    assert sorted(name for name, _ in listed) == sorted(SCREENED)
    keys = ("role", "in_set", "standing", "decided_by")
    found = {name: tuple(row[key] for key in keys) for name, row in listed}
    assert found["sbp"] == ("Confounder", "yes", "stands", "Reviewer A")
    assert found["id"] == ("Unrelated", "no", "no decision", "")


def test_a_member_that_stands_on_an_unsure_answer_is_never_called_confirmed(state_of, report):
    sex = named(report.covariates, "sex")
    assert (sex.doubtful, sex.timing, sex.grounds[0].action) == (True, "in doubt", "unsure")
    row = f"Row {sex.grounds[0].row}"
    lines = [
        line for line in render(state_of("screened"), "md").decode().split("\n") if row in line
    ]
    assert len(lines) == 2
    assert all("in doubt" in line and "confirmed" not in line for line in lines)


def test_an_overturned_row_keeps_each_partys_words(report):
    models = "It sways who is exposed.", "[model]"
    assert credited(named(report.covariates, "clinic")) == [
        ("Affects “X”.", *models),
        ("Judged a confounder.", "Clinics differ in their care.", "[Reviewer A]"),
        ("Proposed role: affects the exposure alone.", *models),
        ("", "It alters the risk.", "[model]"),
    ]
    assert credited(named(report.left_out, "ward"))[:2] == [
        ("Role: left out by the reviewer.", "There is one ward.", "[Reviewer A]"),
        ("Proposed role: a common cause.", *models),
    ]


def test_computed_numbers_and_confsels_sentences_are_nobodys_quotation(report):
    authors = {v.name: [byline(quote) for quote in v.quotes] for v in report.variables}
    assert authors["grip"] == []
    assert (authors["ward"], authors["id"]) == (["[Reviewer A]"], ["[model]"])
    answers = [d.answer for e in report.exchanges for line in e.lines for d in line.decisions]
    texts = " ".join(answer.text for answer in answers if answer)
    assert "Risk ratio with the outcome: 4." in texts
    assert "1.60" not in texts


def test_a_row_chosen_singly_is_not_said_to_be_in_a_batch(report):
    decided = {line.row: line.decisions for e in report.exchanges for line in e.lines}
    rows = (named(report.covariates, name).grounds[0].row for name in ("age", "clinic"))
    assert [decided[row][0].together for row in rows] == [True, False]


def test_every_variable_is_listed_as_the_command_lists_it(state_of):
    state = state_of("screened")
    keys = ("name", "role", "in_set", "doubtful", "reason")
    listed, printed = json.loads(render(state, "json"))["variables"], summarise(state)["variables"]
    assert [[v[k] for k in keys] for v in listed] == [[v[k] for k in keys] for v in printed]
    for format in ("md", "html", "docx"):
        section = text_of(state, format).partition("The role of every variable")[2]
        assert all(name in section.partition("Causes set aside")[0] for name in SCREENED)


def test_a_large_codebook_is_listed_in_a_few_rows_and_the_unscreened_are_counted(tmp_path):
    codebook = tuple(Column(name=f"v{n}") for n in range(2000))
    study = Study(description="?", exposure="v0", outcome="v1", codebook=codebook)
    with start(tmp_path, study, A, screens=1) as review:
        review.choose([Pick("@v2", "in"), Pick("@v3", "out")])
        answer(review, DoneRow(), NothingRow())
        first, whole = first_part(review.state), render(review.state, "md").decode()
    assert "and 1,996 had not" in first
    assert "**Not screened (1,996):** v4, v5," in first
    assert ("v1999" in first, whole.count("v1999"), whole.count("\n") < 200) == (False, 1, True)


def test_the_demo_says_why_smoking_is_not_needed(state_of):
    why = (
        first_part(state_of("demo"))
        .partition("Not needed, given the covariates")[2]
        .partition("written by the diagram")[0]
    )
    assert "passes through “oral steroids” and “reflux disease”" in why


def test_trimming_gives_its_reasons(tmp_path):
    diagram = "dag { X [exposure] Y [outcome] {a b c d} -> {X Y} }"
    with start(tmp_path, diagram, A, find="minimal") as review:
        follow(review)
        report = build_report(review.state)
    assert report.covariates[0].why[-1].text == "Judged needed, with the others held fixed."


def test_a_long_table_leaves_plain_reasons_to_the_appendix(tmp_path):
    with start(tmp_path, by=A) as review:
        answer(review, *(cause(f"v{n}") for n in range(31)), NothingRow())
        first, whole = first_part(review.state), render(review.state, "md").decode()
    assert (first.count("| Common cause. |"), "It moves" in first) == (31, False)
    assert "Exposure: *It moves X.*" in whole


@pytest.mark.parametrize(
    ("name", "labels", "column"),
    [
        ("30-day mortality", ["Death within 180 days", "Death within 30 days"], "c1"),
        ("30-day mortality", ["Death within 30 days", "Died by day 30"], ""),
        ("30-day mortality", ["Death after 30 days", "Survival time censored at 30 days"], ""),
        ("a line in the first 24 hours of care", ["A line in first 24 hours"], "c0"),
        ("high dose statin use at 12 months", ["High dose statin use"], ""),
        ("weight change", ["Weight"], ""),
        ("systolic pressure at discharge", ["Systolic pressure"], ""),
        ("the", [""], ""),
    ],
)
def test_a_column_is_inferred_only_beyond_doubt(name, labels, column):
    codebook = [Column(name=f"c{n}", label=label) for n, label in enumerate(labels)]
    assert infer_column(name, codebook) == column


def test_an_inferred_column_is_used_and_said_to_be(tmp_path):
    codebook = (Column(name="x"), Column(name="d30", label="Death within 30 days"))
    study = Study(description="?", exposure="x", outcome="30-day mortality", codebook=codebook)
    with start(tmp_path, study, A) as review:
        answer(review, NothingRow())
        formulas, first = build_report(review.state).formulas, first_part(review.state)
    assert formulas.models[0].r == "d30 ~ x"
    assert "d30 is inferred from its label" in formulas.notes[0]
    assert "The outcome's column is inferred" in first
