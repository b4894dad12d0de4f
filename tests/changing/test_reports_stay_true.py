"""After a change of mind, a report says only what is so."""

import csv
import json

import pytest

from confsel.agent.cards.planned import BiasRow, ControlRow, SmallestEffectRow
from confsel.agent.cards.rows import AsideRow, DoneRow, NothingRow, RouteRow, VettingRow
from confsel.agent.cards.variables import Variable
from confsel.agent.log.entries import Reviewer, Settings
from confsel.agent.report.causal.from_review import build_diagram
from confsel.agent.report.content.report import build_report
from confsel.agent.report.formats import render
from confsel.agent.review.amendment.revision import Revision, foretell
from confsel.agent.review.earlier_review import inherit, inherited_study
from confsel.agent.review.ending import describe_ending
from confsel.agent.review.opening import open_review
from confsel.agent.review.plan import planned
from confsel.agent.review.rules.choices import Pick
from confsel.agent.study.study import Column
from confsel.agent.terminal.screen import Screen
from confsel.agent.terminal.views.ending import ending_view
from tests.proposers.test_screen import JUDGED, STUDY, ids, roles, screening
from tests.support.graphs import World
from tests.support.reviews import SCRIPT, cause, follow, proposed, said, start, with_codebook
from tests.support.scripted_model import AFTER, IN, MAYBE_IN, ScriptedModel

FRAILTY = said("frailty", measured="no")


def section(review):
    return render(review.state, "md", appendix=False).decode()


def without(*columns):
    return Revision(codebook=tuple(each for each in STUDY.codebook if each.name not in columns))


def finish_alone(review):
    while card := review.card:
        review.add(card, DoneRow() if card.optional else NothingRow())


def test_mediators_from_a_card_of_several_causes_are_drawn(tmp_path):
    with start(tmp_path, World("U1>M M>X U1>Y U2>N N>X U2>Y").dagitty()) as review:
        follow(review)
        arrows = {f"{a}>{b}" for a, b in build_diagram(review.state).arrows}
    assert arrows == {"U1>M", "M>X", "U1>Y", "U2>N", "N>X", "U2>Y"}


def test_dagitty_gets_only_the_effects_that_a_cause_set_aside_was_given(tmp_path):
    with start(tmp_path) as review:
        review.add(review.card, cause("age"))
        review.add(review.card, cause("genes", "age", "Y", measured="no"))
        review.add(review.card, AsideRow(cause="genes", reason="Weak."))
        finish_alone(review)
        lines = render(review.state, "dagitty").decode().replace('"', "").splitlines()
    assert {line for line in lines if line.startswith("genes ->")} == {"genes -> age", "genes -> Y"}


def test_a_column_is_not_taken_for_a_concept_of_its_name(tmp_path):
    with start(tmp_path, with_codebook("grip", "kilos")) as review:
        review.add(review.card, cause("grip", columns=("kilos",)))
        review.add(review.card, cause("frailty", measured="proxy", columns=("grip",)))
        review.add(review.card, AsideRow(cause="frailty", reason="Weak.", proxies=()))
        finish_alone(review)
        report = build_report(review.state)
    [analysis] = report.plan.analyses
    assert (analysis.added, analysis.certified) == (("grip",), False)
    assert report.formulas.models[3].r.endswith("EXPOSURE_COLUMN + kilos + grip")


def test_a_column_that_came_back_under_another_name_is_not_left_out(tmp_path):
    with screening(tmp_path) as review:
        review.reject([ids(review)["age"]], "Not that.")
        review.add(review.card, cause("years", columns=("age",)))
        follow(review)
        assert "age" not in [each.name for each in build_report(review.state).left_out]


def test_a_proxy_whose_column_is_gone_is_neither_unneeded_nor_to_be_added(tmp_path):
    model = ScriptedModel(JUDGED, [FRAILTY], proxies={"frailty": ["clinic"]})
    with screening(tmp_path, model) as review:
        follow(review)
        review.amend(without("clinic"), "It was not released.")
        follow(review)
        report = build_report(review.state)
    assert [each.kind for each in report.left_out if each.name == "clinic"] == ["unmeasured"]
    assert "clinic" not in str(report.plan.analyses) + str(report.formulas)


def test_a_row_of_the_sheet_pairs_each_variable_with_its_value(tmp_path):
    group = IN | {"name": "tests"}
    with screening(
        tmp_path, ScriptedModel(dict.fromkeys("abcd", group)), with_codebook(*"abcd")
    ) as review:
        follow(review)
        review.steer(forbidden=["d"])
        rows = csv.DictReader(render(review.state, "csv").decode("utf-8-sig").splitlines())
    pairs = [(row["variables"], row["in_set"]) for row in rows]
    assert ("a; b; c; d", "yes; yes; yes; no") in pairs


def test_the_reviewers_reason_stands_in_place_of_the_models_doubt(tmp_path):
    with screening(tmp_path) as review:
        review.choose([Pick(ids(review)["bmi"], "out", "It was weighed on day 3.")])
        follow(review)
        assert "bmi (*It was weighed on day 3.*" in section(review)


def test_a_reason_does_not_outlast_the_role_that_it_was_given_for(tmp_path):
    with screening(tmp_path) as review:
        review.choose([Pick(ids(review)["age"], "outcome_cause")])
        assert roles(review)["age"].reason == "The reviewer left it out."


class Covering(ScriptedModel):
    def suspects(self, prompt):
        covered = {"name": "indication", "why": "Age shows it.", "verdict": "recorded"}
        return {"suspects": [covered], "outside": []}


def test_a_suspect_is_not_plainly_covered_once_a_member_has_left(tmp_path):
    with screening(tmp_path, Covering(JUDGED)) as review:
        row = ids(review)
        follow(review)
        assert "that the covariates cover" in section(review)
        review.choose([Pick(row["age"], "out", "Too coarse.")])
        follow(review)
        assert "That was judged of a set that also held age." in section(review)
        review.choose([Pick(row["indication"], "keep", "Blood pressure shows it too.")])
        assert "that the covariates cover" in section(review)


def test_every_reason_of_the_reviewers_own_is_printed(tmp_path):
    names = [f"c{n}" for n in range(8)]
    with start(tmp_path, with_codebook(*names), screens=1) as review:
        review.choose([Pick(f"@{name}", "out", f"Why {min(name, 'c6')}.") for name in names])
        finish_alone(review)
        assert all(f"{name} (*Why {name}.*" in section(review) for name in names[:6])
        assert "c6 and c7 (*Why c6.*" in section(review)


def test_members_stay_while_a_required_variable_waits_for_its_timing(tmp_path):
    with screening(tmp_path) as review:
        follow(review)
        review.steer(required=("pulse",))
        assert review.card.question.kind == "vetting"
        assert (review.result.sets, review.state.account.members) == (
            (),
            ["age", "blood pressure", "pulse"],
        )
        assert "Not decided" not in section(review)


def test_a_required_consequence_is_in_no_working_set(tmp_path):
    required = ("bmi", "sex")
    with start(tmp_path, World("bmi>X bmi>Y sex>X sex>Y").dagitty(), required=required) as review:
        proposed(review)
        review.add(review.card, VettingRow(variable=Variable(name="bmi", timing="after")))
        follow(review)
        assert "The working set is “sex”." in " ".join(describe_ending(review.state).lines)
        assert [each.name for each in build_report(review.state).covariates] == ["sex"]


def test_with_no_set_nothing_is_drawn_as_adjusted_for(tmp_path):
    with start(tmp_path, World("A>X A>Y U>X U>Y").dagitty()) as review:
        review.confirm(proposed(review).suggested)
        review.add(review.card, NothingRow())
        answer = review.state.rulings[-1].id
        assert review.result.status == "none_exists"
        assert "Adjusted for" not in render(review.state, "svg").decode()
        said = f"Answer {answer} says that no other variable can block “U”."
        assert said in describe_ending(review.state).lines


def test_a_row_that_was_ruled_out_says_so_to_the_next_review(tmp_path):
    with screening(tmp_path) as review:
        follow(review)
        review.steer(forbidden=("age",))
        rows = inherit(review.state, review.log.path).rows
    assert [each.row.headline for each in rows if "It was then ruled out." in each.notes] == ["age"]


def test_suspects_that_the_set_covers_are_not_listed_as_left_out(tmp_path):
    with screening(tmp_path, Covering(JUDGED)) as review:
        follow(review)
        before, _, after = section(review).partition("## Variables left out")
    assert ("indication" in before, "indication" in after) == (True, False)


def test_a_doubt_that_was_trimmed_away_is_no_longer_promised_an_analysis(tmp_path):
    judged = {"age": IN, "sex": IN, "sbp": MAYBE_IN}
    model = ScriptedModel(judged, spare=("sbp",))
    with screening(tmp_path, model, with_codebook(*judged), find="minimal") as review:
        assert follow(review).sets == ({"age", "sex"},)
        assert "sensitivity analysis" not in " ".join(describe_ending(review.state).lines)
        assert not roles(review)["sbp"].doubtful


@pytest.fixture
def planning(tmp_path):
    with screening(tmp_path, ScriptedModel(JUDGED, [FRAILTY])) as review:
        follow(review)
        review.want("plan")
        review.warnings = []
        review.warn = review.warnings.append
        yield review


def test_a_ratio_below_one_is_said_to_be_inverted(planning):
    planning.add(planning.card, BiasRow(cause="frailty", with_exposure=0.5, with_outcome=3))
    assert "| 0.5 (inverted: 2) | 3 | 1.50 |" in section(planning)


def test_a_second_entry_on_one_subject_replaces_the_first_openly_and_everywhere(planning):
    for value in (1.5, 2):
        planning.add(planning.card, SmallestEffectRow(value=value))
    assert "This replaces answer" in planning.warnings[0]
    assert [ruling.row.value for ruling in planned(planning.state)] == [2]
    rows = csv.DictReader(render(planning.state, "csv").decode("utf-8-sig").splitlines())
    assert [row["standing"] for row in rows if "smallest effect" in row["answer"]] == [
        "replaced",
        "stands",
    ]


@pytest.mark.parametrize(("outcome_is", "e_value"), [("rare", 7.46), ("common", 3.41)])
def test_the_e_value_heeds_whether_the_outcome_is_rare(planning, outcome_is, e_value):
    row = SmallestEffectRow(measure="odds_ratio", value=4, outcome_is=outcome_is)
    planning.add(planning.card, row)
    assert f"has an E-value of {e_value}" in section(planning)


def test_a_consequence_is_a_negative_control_only_after_a_warning(planning):
    planning.add(planning.card, ControlRow(name="length of stay", columns=("stay",)))
    assert "it is no negative control" in planning.warnings[0]


def test_an_amendment_names_the_negative_control_that_it_drops(planning):
    planning.add(planning.card, ControlRow(name="record number", columns=("id",)))
    touches = " ".join(foretell(planning.state, without("id")).touches)
    assert "No longer counted: “Negative-control outcome: record number”" in touches


@pytest.mark.parametrize("decided", [True, False])
def test_no_column_takes_the_outcomes_place_unasked(tmp_path, decided):
    outcome = AFTER | {"kind": "outcome", "name": "weight"}
    judged = {"age": IN, "gain": outcome, "weight82": outcome}
    with screening(tmp_path, ScriptedModel(judged), with_codebook(*judged)) as review:
        review.confirm([r.id for r in proposed(review).rows if decided or r.side == "in"])
        follow(review)
        revision = Revision(codebook=with_codebook("age", "weight82").codebook)
        assert "The outcome was in “gain”" in " ".join(foretell(review.state, revision).touches)
        review.amend(revision, "It was not released.")
        assert build_report(review.state).formulas.models[0].r.startswith("OUTCOME_COLUMN ~")


def test_alternatives_keep_the_main_set_until_another_is_chosen(tmp_path, capsys):
    with start(tmp_path, World("A>B B>X A>Y C>X C>Y").dagitty(), required=["C"]) as review:
        [first] = follow(review).sets
        review.go_on("all")
        main, other = follow(review).sets
        Screen().show(ending_view(review.state))
        assert (main, "not needed" in capsys.readouterr().out) == (first, False)
        review.make_main(2)
        assert review.result.sets == (other, main)
        assert json.loads(render(review.state, "json"))["sets"][0] == sorted(other)


def test_a_main_set_that_is_not_minimal_is_kept_too(tmp_path):
    with start(tmp_path) as review:
        for row in (cause("age"), cause("sex"), NothingRow()):
            review.add(review.card, row)
        review.go_on("all")
        while card := review.card:
            is_age = getattr(card.question, "cause", "") == "age" and not card.rows
            via_sex = RouteRow(toward="X", via=(Variable(name="sex"),))
            review.add(card, via_sex if is_age else NothingRow())
        assert (review.result.sets, review.result.minimal) == (
            ({"age", "sex"}, {"sex"}),
            ({"sex"},),
        )


def test_a_long_search_for_alternatives_warns_and_can_be_stopped(tmp_path):
    with start(tmp_path, World(" ".join(f"A{n}>X A{n}>Y" for n in range(9))).dagitty()) as review:
        sets, warnings = follow(review).sets, []
        review.warn = warnings.append
        review.go_on("all")
        review.confirm(proposed(review).suggested)
        review.stop_looking()
        assert "each of the 9 members" in warnings[0]
        assert (review.card, review.result.sets, review.result.complete) == (None, sets, False)


def carried(review, exposure="", outcome=""):
    earlier = inherit(review.state, review.log.path)
    study = inherited_study(review.state, exposure, outcome)
    log = review.log.path.with_name("next.jsonl")
    return open_review(log, study, Settings(), SCRIPT, None, earlier=earlier)


@pytest.mark.parametrize(
    ("end", "name", "columns"),
    [
        ("exposure", "blood pressure", ["sbp", "dbp"]),
        ("exposure", "Systolic pressure", ["sbp"]),
        ("outcome", "Days in hospital", ["stay"]),
    ],
)
def test_the_columns_of_a_new_exposure_or_outcome_lose_their_old_role(tmp_path, end, name, columns):
    labels = {"sbp": "Systolic pressure", "stay": "Days in hospital"}
    codebook = tuple(Column(name=n, label=labels.get(n, n)) for n in JUDGED)
    with screening(tmp_path, study=STUDY.model_copy(update={"codebook": codebook})) as review:
        follow(review)
        with carried(review, **{end: name}) as second:
            second.confirm(proposed(second).suggested)
            assert second.state.account.columns_with(end) == columns
            assert second.state.account.end_column[end].name == columns[0]


@pytest.mark.parametrize(
    ("why", "author"), [("It sways who is exposed.", "model"), ("Clinics differ.", "script")]
)
def test_a_reason_that_matches_an_earlier_reviews_is_ones_own_unless_a_model_wrote_it(
    tmp_path, why, author
):
    with screening(tmp_path, by=Reviewer(name="Lead", kind="person")) as review:
        follow(review)
        age = review.state.account.concepts["age"].ruling
        edited = age.row.model_copy(update={"why_outcome": "Clinics differ."})
        review.edit(age.id, edited, amendment="Reworded.")
        with carried(review, outcome="Z") as second:
            second.confirm(proposed(second).suggested)
            own = cause("site", "X", "Z", columns=("id",))
            effects = [e.model_copy(update={"why": why}) for e in own.effects]
            second.add(second.card, own.model_copy(update={"effects": tuple(effects)}), here=True)
            [site] = [c for c in build_report(second.state).covariates if c.name == "site"]
    assert {point.reason.author.kind for point in site.why} == {author}
