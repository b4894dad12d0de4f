"""How each variable is used: on the screen, in the set, in the report and in the script."""

import pytest

from confsel.agent.cards.rows import DoneRow, FrameRow
from confsel.agent.cards.uses import AnalysisRow, CodingRow, SubgroupRow, UseRow
from confsel.agent.conditions import Condition
from confsel.agent.errors import InputError
from confsel.agent.report.content.report import build_report
from confsel.agent.report.formats import render
from confsel.agent.report.script.from_review import design_of
from confsel.agent.review.receipts import receipt
from confsel.agent.review.rules.choices import Pick, with_use
from confsel.agent.review.summary import summarise
from confsel.agent.study.study import Column
from tests.facts.panel import chance, row
from tests.support.reviews import follow, proposed, said

JUDGED = {
    "drug": chance(0, kind="exposure"),
    "died": chance(100, kind="outcome"),
    **dict.fromkeys(("age", "age_band"), chance(0, name="age")),
    **dict.fromkeys(("sex", "pregnant"), chance(0, name="sex")),
    **dict.fromkeys(("start", "end"), chance(100)),
    "births": chance(0),
    "site": chance(0),
}
USES = {
    "spare": ["age_band", "site", "invented"],
    "restrictions": [{"column": "pregnant", "why": "It is contraindicated.", "keep": ["0"]}],
    "subgroups": [{"column": "age_band", "why": "As described."}],
    "follow_up": ["start", "end"],
}
DETAILS = {"births": {"applies_to": "[sex] = '2'", "missing": ("99",), "type": "count"}}
CODEBOOK = tuple(Column(name=name, **DETAILS.get(name, {})) for name in JUDGED)


@pytest.fixture
def review(begin, model):
    model.judged, model.uses = dict(JUDGED), dict(USES)
    return begin(codebook=CODEBOOK, population="Adults.")


def uses(review):
    return {
        each["name"]: each["use"] for each in summarise(review.state)["variables"] if each["use"]
    }


def plan(review, *rows):
    review.want("plan")
    for each in (*rows, DoneRow()):
        review.add(review.card, each)


def test_the_screen_proposes_every_use_and_adds_no_card(review):
    follow(review)
    assert [question.kind for question in review.state.history.cards] == ["screen", "causes"]
    assert uses(review) == {
        "age": "adjust",
        "age_band": "spare",
        "sex": "adjust",
        "pregnant": "restrict",
        "births": "adjust",
        "site": "adjust",  # It has no other column to stand for it.
    }
    assert not review.state.account.unscreened


def test_the_report_and_the_script_follow_the_uses(review):
    follow(review)
    report, design = build_report(review.state), design_of(review.state)
    assert (
        report.population == "Adults. The analysis is restricted to those for whom pregnant is 0."
    )
    assert report.adjustments[0].r == "died ~ drug + age + births + sex + site"
    assert report.formulas.models[1].r == report.adjustments[0].r
    assert [each.columns for each in design.covariates] == [
        ("age",),
        ("births",),
        ("sex",),
        ("site",),
    ]
    assert design.restrictions == (Condition("pregnant", "in", ("0",)),)
    assert (design.subgroups, design.follow_up) == (("age_band",), ("start", "end"))
    births = next(each for each in design.codings if each.name == "births")
    assert (births.kind, births.missing) == ("number", ("99",))
    assert births.only_where == Condition("sex", "in", ("2",))


def test_a_restriction_to_a_range_keeps_its_spare_columns_and_is_still_adjusted_for(review, model):
    model.uses["restrictions"] = [{"column": "age", "why": "Adults only.", "keep": [">= 18"]}]
    follow(review)
    report = build_report(review.state)
    assert (uses(review)["age"], uses(review)["age_band"]) == ("restrict", "spare")
    assert "age is at least 18" in report.population
    assert " age +" in report.adjustments[0].r


def test_a_spare_column_takes_over_but_not_a_restriction(review, model):
    model.uses["restrictions"] = [{"column": "age", "why": "Adults only.", "keep": [">= 18"]}]
    follow(review)
    before = review.state
    review.choose([Pick("@age", "out")], "It is unreliable.")
    assert "No longer restricted to those for whom age is at least 18." in receipt(
        before, review.state
    )
    assert "Restricted on" not in render(review.state, "md").decode()
    assert (uses(review)["age_band"], review.state.account.restrictions) == ("adjust", [])


def test_trimming_never_drops_what_is_restricted_on(review, model):
    model.spare = ("pregnant", "site")
    follow(review)
    review.go_on("minimal")
    [members] = follow(review).sets
    assert (review.state.account.held_fixed, "site" in members) == (["pregnant"], False)
    assert review.result.certificates[0].held_fixed == {"pregnant"}


def test_a_restriction_needs_its_values_and_one_column(review):
    age = row(review, "age")
    with pytest.raises(InputError, match="which values"):
        review.edit(age.id, age.row.model_copy(update={"use": "restrict"}))
    with pytest.raises(InputError, match="which one column"):
        review.edit(
            age.id, age.row.model_copy(update={"use": "restrict", "keep": ("1",), "spare": ()})
        )


def test_a_subgroup_is_a_baseline_variable(review):
    follow(review)
    review.want("plan")
    with pytest.raises(InputError, match="“end” is affected by the exposure"):
        review.add(review.card, SubgroupRow(column="end"))
    with pytest.raises(InputError, match="no variable “agee”"):
        review.add(review.card, SubgroupRow(column="agee"))


def test_the_plan_takes_uses_codings_and_the_investigators_own_analyses(review, model):
    model.judged["site"] = chance(0, on_exposure="no", name="centre")
    model.cards = [[said("hospital", columns=["site"])]]
    follow(review)
    found = review.result.sets
    plan(
        review,
        UseRow(name="hospital", use="stratify"),
        CodingRow(column="births", missing=("-9",), applies_to="women only"),
        AnalysisRow(text="Repeat without the first week."),
    )
    design = design_of(review.state)
    assert (review.card, review.result.sets) == (None, found)
    assert [each.name for each in design.covariates if each.use == "stratify"] == ["hospital"]
    births = next(each for each in design.codings if each.name == "births")
    assert (births.missing, births.only_where, births.may_not_apply) == (("-9",), None, True)
    for format in ("md", "r", "py"):
        assert "Repeat without the first week." in render(review.state, format).decode()


def test_the_plan_and_stata_start_from_the_confirmed_measure(review):
    review.want("frame")
    review.add(review.card, FrameRow(exposure="X", outcome="Y", effect_measure="Hazard ratio"))
    follow(review)
    assert build_report(review.state).formulas.models[0].stata == (
        "stset end, origin(start) failure(died)\nstcox drug"
    )
    review.want("plan")
    assert proposed(review).view.blanks(review.state)[0].row.measure == "hazard_ratio"


def test_the_terminal_swaps_columns_and_changes_a_use(confsel, file, model):
    model.judged, model.uses = dict(JUDGED), dict(USES)
    codebook = file("codebook.csv", "name\n" + "\n".join(JUDGED))
    study = "--exposure", "X", "--outcome", "Y", "--codebook", codebook, "--model", "stand-in"
    typed = (
        "use age_band as chosen",
        "use age as spare",
        "use site as match",
        "use pregnant as adjust",
    )
    typed += ("use sex as restrict to 1; 2", "confirm all", "confirm all")
    done = confsel("review", *study, "--json", typed=typed)
    assert {each["name"]: each["use"] for each in done.json["variables"] if each["use"]} == {
        "age": "spare",
        "age_band": "adjust",
        "sex": "restrict",
        "pregnant": "adjust",
        "births": "adjust",
        "site": "match",
    }
    refused = confsel("review", *study, typed=["use age_band as spare"])
    assert "needs a column" in refused.err


def change(review, name, column, how, *keep):
    word = review.state.account.concepts[name].word
    review.edit(word.id, with_use(word.row, column, how, keep), amendment="On reflection.")


def test_a_restriction_stays_on_its_column_when_the_codings_are_swapped(review, model):
    model.uses["restrictions"] = [{"column": "age", "why": "Adults only.", "keep": [">= 18"]}]
    follow(review)
    change(review, "age", "age_band", "chosen")
    change(review, "age", "age", "spare")
    design = design_of(review.state)
    assert design.restrictions == (Condition("age", ">=", ("18",)),)
    assert design.covariates[0].columns == ("age_band",)


def test_one_column_of_a_group_can_be_restricted(review, model):
    model.uses = {}
    follow(review)
    change(review, "sex", "pregnant", "restrict", "0")
    assert (uses(review)["sex"], uses(review)["pregnant"]) == ("adjust", "restrict")
    assert "pregnant" not in build_report(review.state).adjustments[0].r
    assert " sex " in build_report(review.state).adjustments[0].r


def test_making_a_column_spare_is_warned_of_and_then_not_reported_as_lost_again(review, model):
    model.uses, warnings = {}, []
    follow(review)
    review.warn = warnings.append
    change(review, "sex", "pregnant", "spare")
    assert "Unless “sex” says all that “pregnant” does" in warnings[0]
    before = review.state
    review.want("plan")
    assert receipt(before, review.state) == ["Saved."]


def test_a_restriction_to_a_range_holds_both_its_bounds(review, model):
    model.uses["restrictions"] = [{"column": "age", "why": "Entry.", "keep": [">= 25", "<= 74"]}]
    follow(review)
    assert design_of(review.state).restrictions == (
        Condition("age", ">=", ("25",)),
        Condition("age", "<=", ("74",)),
    )
    assert "age is at least 25 and at most 74." in build_report(review.state).population
