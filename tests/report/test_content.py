import pytest

from confsel.agent.cards.rows import NothingRow
from confsel.agent.proposers.choice import ModelChoice
from confsel.agent.report.content.credit import byline
from confsel.agent.report.content.report import build_report
from confsel.agent.review.draft import DRAFTER, RULE, run_draft
from tests.report.cases import CHAIN, A, B, answer
from tests.support.reviews import PLAIN, cause, causes_reply, follow, proposed, said, start
from tests.support.stand_in import StandIn, script


def named(items, name):
    (item,) = [item for item in items if item.name == name]
    return item


@pytest.mark.parametrize(
    ("name", "status", "sets", "sentence"),
    [
        ("unframed", "open", (), "no search has begun"),
        ("unfinished", "open", (), "no set has been shown to be sufficient"),
        ("unsure", "open", (), "The set was required to contain age."),
        ("none_exists", "none_exists", (), "the path X ← U1 → Y cannot be blocked"),
        ("nothing_to_adjust", "sufficient", ((),), "no adjustment is needed."),
        ("conditional", "conditional", ((),), "except through frailty (judged weak)"),
        ("several", "sufficient", (("C",), ("B",)), "also found 1 alternative set"),
        ("stopped_while_trimming", "sufficient", (("age", "sex"),), "adjusting for age and sex is"),
        ("passed_audit", "sufficient", (("B",),), "(B) was audited"),
        ("audit_with_mediator", "open", (), "not sufficient: M is affected by the exposure"),
        ("audit_with_open_path", "open", (), "the path X ← U1 → Z ← U2 → Y is open"),
        ("ruled_out", "sufficient", (("C",),), "Adjustment for B was ruled out."),
        ("primary", "sufficient", (("age",),), "given, without proposals, by Reviewer A"),
        ("draft", "sufficient", (("C",),), RULE),
        ("scripted", "sufficient", (("C",),), "No answer was decided by a person"),
        ("mixed", "sufficient", (("C",),), "by Reviewer A and 1 by the unattended draft)"),
    ],
)
def test_the_methods_say_what_the_log_shows(report_of, name, status, sets, sentence):
    report = report_of(name)
    assert (report.status, report.sets) == (status, sets)
    assert sentence in report.methods
    assert report.methods.startswith(" ".join(report.alarms))
    assert report.reviewed == (name not in ("unframed", "draft", "scripted", "mixed"))
    if not sets:
        assert "sufficient to control" not in report.methods
        assert report.assumptions == report.adjustments == ()


def test_a_confirmed_reason_stays_the_models_and_only_an_edited_one_is_shared(report_of):
    covariates = report_of("modelled").covariates
    ldl = named(covariates, "LDL cholesterol")
    assert [(point.reason.text, byline(point.reason)) for point in ldl.why] == [
        ("It is the indication.", "[model, edited by Reviewer A]"),
        ("It moves dementia.", "[model]"),
    ]
    assert (byline(ldl.meaning), ldl.columns) == ("[model]", ("ldl",))
    assert byline(named(covariates, "age").meaning) == "[model, edited by Reviewer A]"


def test_words_stay_their_writers_when_someone_else_amends_the_row(tmp_path):
    with start(tmp_path, by=A) as review:
        answer(review, row := cause("age", meaning="Years."), NothingRow())
        review.by = B
        variable = row.variable.model_copy(update={"meaning": "Whole years."})
        review.edit("2.1", row.model_copy(update={"variable": variable}), amendment="Clearer.")
        (age,) = build_report(review.state).covariates
    assert (age.meaning.author, age.why[0].reason.author, age.grounds[0].by) == (B, A, B)


def test_a_models_words_typed_in_again_by_a_person_are_still_the_models(tmp_path):
    with StandIn(script(causes_reply(said("age")))) as server:
        model = ModelChoice(model="stand-in", base_url=server.url)
        with start(tmp_path, PLAIN, A, model) as review:
            review.reject(proposed(review).suggested, "I will name it myself.")
            answer(review, cause("years", meaning="About age."))
            (years,) = build_report(review.state).covariates
    assert years.meaning.author.kind == "model"


@pytest.mark.parametrize(
    ("text", "marked"),
    [
        ("As Author (2019) found.", True),
        ("See Author, 2019.", True),
        ("A 2019 study found this.", True),
        ("Weight was measured in 1982.", False),
    ],
)
def test_a_date_is_not_taken_for_a_reference(report_of, text, marked):
    quote = named(report_of("modelled").covariates, "smoking").why[1].reason
    assert byline(quote.model_copy(update={"text": text})).endswith("unverified]") == marked


def test_a_reference_from_a_model_is_marked_unverified(report_of):
    report = report_of("modelled")
    assert byline(named(report.covariates, "smoking").why[1].reason).endswith("unverified]")
    assert "No reference that a model may cite has been verified." in report.ai_statement


@pytest.mark.parametrize(
    ("case", "name", "why"),
    [
        ("modelled", "shoe size", "Rejected."),
        ("modelled", "years lived", "Merged with “age”."),
        ("modelled", "frailty", "only by proxy (falls). Set aside as residual confounding."),
        ("demo", "frailty", "on “PPI use” passes through “number of medicines”."),
        ("none_exists", "U1", "Not measured. It leaves a confounding path open."),
        ("ruled_out", "B", "Ruled out"),
        ("repaired", "M", "Affected by the exposure or outcome."),
        ("passed_audit", "C", "acts only through the set"),
    ],
)
def test_what_was_left_out_has_its_reason(report_of, case, name, why):
    assert why in " ".join(point.text for point in named(report_of(case).left_out, name).why)


def test_a_required_variable_has_no_timing_until_someone_vouches_for_it(report_of):
    assert named(report_of("unsure").covariates, "age").timing == "not established"


def test_each_assumption_points_to_the_entry_that_confirmed_it(state_of):
    state = state_of("conditional")
    assumptions = build_report(state).assumptions
    assert [(a.claim.text, a.grounds[0].entry) for a in assumptions] == [
        (
            "Nothing materially affects both “X” and “Y”, apart from “frailty”. "
            "Effects that run through “X” do not count.",
            4,
        ),
        (
            "“frailty” is set aside as residual confounding (judged weak). "
            "The set is not claimed to remove the bias that it causes.",
            3,
        ),
    ]


def test_alternative_sets_each_have_their_own_assumptions(report_of):
    claims = {a.claim.text: a.sets for a in report_of("several").assumptions}
    assert claims["Neither “X” nor “Y” affects “C”."] == (1,)
    assert claims["Neither “X” nor “Y” affects “B”."] == (2,)


def test_a_cause_set_aside_is_reported_in_full(report_of):
    (frailty,) = report_of("modelled").residual
    assert (frailty.strength, frailty.direction, frailty.proxy) == ("moderate", "downward", "falls")
    assert frailty.reason.author.kind == "model"
    assert frailty.remedy.startswith("Measure “frailty”")


def test_the_ai_statement_counts_calls_and_decisions(report_of):
    report = report_of("modelled")
    (use,) = report.usage.models
    assert (use.calls, use.failed, use.prompt_tokens, use.completion_tokens) == (5, 1, 45000, 500)
    assert {"causes", "mediators", "second_look"} <= dict(use.prompts).keys()
    assert use.parameters[0]["response_format"] == "json_schema"
    assert report.ai_statement.endswith(
        "the model proposed 8 answers. Reviewer A confirmed 4 (1 of them several at a time), "
        "edited 2, merged 1 with a known variable and rejected 1. "
        "This leaves out 2 decisions later undone or replaced."
    )


def test_a_call_made_ahead_and_never_ruled_on_is_counted_and_listed(tmp_path):
    with StandIn(script(causes_reply(said("age")))) as server:
        model = ModelChoice(model="stand-in", base_url=server.url)
        with start(tmp_path, PLAIN, A, model) as review:
            review.propose(review.state, review.card, ahead=True)
            report = build_report(review.state)
    assert "1 ran ahead of the review and 1 gave a reply on which nobody" in report.ai_statement
    assert "No decision stands on 1 proposed answer." in report.ai_statement
    assert report.exchanges[0].lines[0].decisions == ()
    assert [omission.name for omission in report.left_out] == ["age"]


def test_a_pasted_model_is_only_as_stated(report_of):
    statement = report_of("pasted").ai_statement
    assert "stated by the user to be some chat" in statement
    assert "Token use was not reported." in statement


def test_a_diagram_is_not_called_a_model(report_of):
    assert report_of("demo").ai_statement.startswith("The log records no use of a language model.")


def test_undone_and_amended_answers_stay_in_the_appendix(report_of):
    report = report_of("modelled")
    age, _, _, _, shoe, _ = report.exchanges[0].lines
    assert [(d.action, d.standing) for d in (*age.decisions, *shoe.decisions)] == [
        ("confirm", "replaced"),
        ("edit", "stands"),
        ("confirm", "undone"),
        ("reject", "stands"),
    ]
    assert [(change.kind, change.reason) for change in report.changes] == [
        ("undo", ""),
        ("amendment", "The meaning was vague."),
        ("rename", ""),
    ]


def test_a_draft_that_a_person_has_since_reviewed_is_no_longer_a_draft(tmp_path):
    with start(tmp_path, CHAIN, DRAFTER) as review:
        run_draft(review)
    with review.open(review.log.path, A) as review:
        follow(review)
        report = build_report(review.state)
    assert (report.reviewed, report.warnings) == (True, ())
    assert [d.standing for d in report.exchanges[0].lines[0].decisions] == [
        "draft dropped",
        "stands",
    ]


def test_dissent_stays_in_the_count_when_the_answer_changes(tmp_path):
    with start(tmp_path, by=A) as review:
        answer(review, NothingRow())
        review.by = B
        review.opine("2.1", False, "Age is missing.")
        assert (
            "Reviewer B gave a view of 1 answer, and disagreed with 1."
            in build_report(review.state).methods
        )
        review.by = A
        review.edit("2.1", NothingRow(reason="All are one age."), amendment="To answer B.")
        report = build_report(review.state)
    assert "disagreed with 1" in report.methods
    assert [each.change for each in report.comments] == ["The answer has been edited."]
    assert [(o.comment, o.current) for o in report.opinions] == [("Age is missing.", False)]
