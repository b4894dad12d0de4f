"""The screen, with a scripted model."""

import json
from contextlib import contextmanager

import pytest

from confsel.agent.cards.rows import NothingRow
from confsel.agent.errors import ModelError
from confsel.agent.proposers.choice import ModelChoice
from confsel.agent.proposers.model.interview import read_previews
from confsel.agent.review.draft import DRAFTER, run_draft
from confsel.agent.review.ending import describe_ending
from confsel.agent.review.ledger import Budget
from confsel.agent.review.rules.choices import Pick
from confsel.agent.review.verify import verify_log
from confsel.core import Status
from tests.support.reviews import PLAIN, SCRIPT, follow, proposed, said, start, with_codebook
from tests.support.scripted_model import (
    AFTER,
    IN,
    MAYBE_IN,
    MAYBE_OUT,
    OUTCOME_ONLY,
    UNRELATED,
    ScriptedModel,
    listed,
)
from tests.support.stand_in import StandIn

JUDGED = {
    "trt": IN | {"kind": "exposure"},
    "dead": AFTER | {"kind": "outcome"},
    "age": IN,
    "sbp": MAYBE_IN | {"name": "blood pressure"},
    "dbp": MAYBE_IN | {"name": "blood pressure"},
    "bmi": MAYBE_OUT,
    "stay": AFTER,
    "pulse": OUTCOME_ONLY,
    "clinic": IN | {"on_outcome": "no"},
    "id": UNRELATED,
}
STUDY = with_codebook(*JUDGED)


@contextmanager
def screening(folder, model=None, study=STUDY, by=SCRIPT, budget=None, samples=1, **settings):
    model = model or ScriptedModel(JUDGED)
    with StandIn(model) as server:
        choice = ModelChoice("stand-in", base_url=server.url, samples=samples)
        with start(folder, study, by, choice, budget, screens=1, **settings) as review:
            yield review


def ids(review):
    return {row.headline: row.id for row in proposed(review).rows}


def roles(review):
    return {each.name: each for each in [*review.state.account.columns.values()]}


def test_a_draft_gives_every_column_a_role_in_three_calls(tmp_path):
    model = ScriptedModel(JUDGED)
    with screening(tmp_path, model, by=DRAFTER) as review:
        assert run_draft(review) == ""
    assert model.asked == ["screen", "causes", "second_look"]
    assert [
        (p.name, p.role, p.in_set, p.doubtful) for p in [*review.state.account.columns.values()]
    ] == [
        ("trt", "exposure", False, False),
        ("dead", "outcome", False, False),
        ("age", "confounder", True, False),
        ("sbp", "confounder", True, True),
        ("dbp", "confounder", True, True),
        ("bmi", "consequence", False, True),
        ("stay", "consequence", False, False),
        ("pulse", "outcome_cause", False, False),
        ("clinic", "exposure_cause", False, False),
        ("id", "unrelated", False, False),
    ]


def test_doubtful_rows_lead_and_the_usual_suspects_are_rows_too(tmp_path):
    with screening(tmp_path) as review:
        rows = proposed(review).rows
        assert [row.side for row in rows] == ["doubtful"] * 2 + ["in"] + ["out"] * 7
        review.choose([Pick(ids(review)["centre"], "in")])
        assert review.state.account.variables["centre"].measured == "no"


@pytest.mark.parametrize("fault", ["skipped", "twice", "misspelt"])
def test_a_column_that_is_not_on_exactly_one_row_is_asked_about_again(tmp_path, fault):
    class Careless(ScriptedModel):
        def screen(self, prompt):
            reply = super().screen(prompt)
            pages.append(listed(prompt))
            if len(pages) == 1:
                rows = {row["name"]: row for row in reply["variables"]}
                rows["age"]["columns"] = {"skipped": [], "misspelt": ["agee"]}.get(fault, ["age"])
                rows["id"]["columns"] += ["age"] * (fault == "twice")
            return reply

    pages = []
    with screening(tmp_path, Careless(JUDGED)) as review:
        columns = [column for row in proposed(review).rows for column in row.row.columns]
    assert (pages[1:], sorted(columns)) == ([["age"]], sorted(JUDGED))


def test_a_column_that_the_model_keeps_skipping_is_counted_and_can_be_swept(tmp_path):
    class Stubborn(ScriptedModel):
        def screen(self, prompt):
            reply = super().screen(prompt)
            for row in reply["variables"] if self.asked.count("screen") <= 3 else ():
                row["columns"] = [column for column in row["columns"] if column != "age"]
            return reply

    with screening(tmp_path, Stubborn(JUDGED)) as review:
        follow(review)
        assert roles(review)["age"].role == "unscreened"
        assert "Not screened: 1 variable." in describe_ending(review.state).lines
        review.sweep()
        assert follow(review).sets == ({"age", "blood pressure"},)


def test_an_exclusion_that_nobody_decided_is_the_models_alone_and_can_be_overturned(tmp_path):
    with screening(tmp_path) as review:
        row = ids(review)
        review.confirm([row["age"], row["blood pressure"], row["bmi"]])
        assert follow(review).sets == ({"age", "blood pressure"},)
        pulse = roles(review)["pulse"]
        assert (pulse.role, pulse.ruling, pulse.offer.source.kind) == (
            "outcome_cause",
            None,
            "model",
        )
        assert any("model's word alone" in line for line in describe_ending(review.state).lines)
        review.choose([Pick(row["pulse"], "in", "Doctors take it before they prescribe.")])
        assert review.result.status == Status.OPEN
        assert follow(review).sets == ({"age", "blood pressure", "pulse"},)
        assert roles(review)["pulse"].reason == "Doctors take it before they prescribe."


def test_a_doubt_is_settled_or_remains_and_never_blocks(tmp_path):
    with screening(tmp_path) as review:
        row = ids(review)
        picks = {"bmi": "in", "blood pressure": "unsure", "age": "in"}
        review.choose([Pick(row[name], choice) for name, choice in picks.items()])
        assert follow(review).sets == ({"age", "blood pressure", "bmi"},)
        assert [roles(review)[name].doubtful for name in ("bmi", "sbp")] == [False, True]
        actions = [(r.action, r.together) for r in review.state.rulings[:3]]
        assert actions == [("edit", False), ("unsure", False), ("confirm", False)]
        assert verify_log(review.log.path)[0].result == review.result


def test_a_group_chosen_at_once_is_logged_as_such(tmp_path):
    with screening(tmp_path) as review:
        review.choose([Pick(row, "keep", singly=False) for row in proposed(review).suggested])
        assert all(ruling.together for ruling in review.state.rulings)


def test_a_later_card_cannot_bring_back_a_consequence(tmp_path):
    model = ScriptedModel(JUDGED, cards=[[said("length of stay", columns=["stay"])]])
    with screening(tmp_path, model) as review:
        review.confirm(proposed(review).suggested)
        assert "“stay” is affected" in proposed(review).rows[0].refusal


def test_a_column_is_in_the_set_once(tmp_path):
    with screening(tmp_path) as review:
        review.choose([Pick(ids(review)["blood pressure"], "in")])
        review.choose([Pick("@sbp", "in")])
        concepts = review.state.account.concepts
        assert (concepts["blood pressure"].columns, concepts["sbp"].columns) == (("dbp",), ("sbp",))


@pytest.mark.parametrize("row", ["trt", "@dead"])
def test_the_column_of_the_exposure_or_outcome_goes_in_only_after_a_warning(tmp_path, row):
    with screening(tmp_path) as review:
        rows, warnings = ids(review), []
        review.confirm([rows["age"]])
        review.warn = warnings.append
        review.choose([Pick(rows.get(row, row), "in")])
        assert "screened as the exposure, the outcome" in "".join(warnings)
        assert row.strip("@") not in {end.name for end in review.state.account.end_column.values()}


def test_a_column_that_is_ruled_out_does_not_take_its_group_with_it(tmp_path):
    with screening(tmp_path, forbidden=["sbp"]) as review:
        assert follow(review).sets == ({"age", "blood pressure"},)
        assert [roles(review)[name].in_set for name in ("sbp", "dbp")] == [False, True]


def test_unmeasured_causes_share_a_card_and_their_proxies_join_the_set(tmp_path):
    outside = [said("shock", measured="proxy", columns=["pulse"]), said("wishes", measured="no")]
    model = ScriptedModel(JUDGED, outside, proxies={"wishes": ["stay", "clinic", "age"]})
    with screening(tmp_path, model) as review:
        result = follow(review)
    assert model.asked == ["screen", "mediators", "causes", "second_look"]
    assert (result.status, result.set_aside) == (Status.CONDITIONAL, {"shock", "wishes"})
    assert result.sets == ({"age", "blood pressure", "pulse", "clinic"},)
    assert [roles(review)[name].role for name in ("pulse", "age", "stay")] == [
        "proxy",
        "confounder",
        "consequence",
    ]
    assert frozenset({"pulse", "Y"}) in {a.pair for a in result.certificates[0].cleared}


def test_a_stand_in_that_is_a_consequence_stays_out_and_its_cause_is_still_set_aside(tmp_path):
    model = ScriptedModel(JUDGED, [said("frailty", measured="proxy", columns=["stay"])])
    with screening(tmp_path, model, by=DRAFTER) as review:
        run_draft(review)
    assert (review.result.set_aside, review.result.sets) == (
        {"frailty"},
        ({"age", "blood pressure"},),
    )
    assert roles(review)["stay"].role == "consequence"


def test_a_proxy_leaves_with_the_answer_that_brought_it(tmp_path):
    model = ScriptedModel(JUDGED, [said("shock", measured="proxy", columns=["pulse"])])
    with screening(tmp_path, model) as review:
        follow(review)
        review.reject(
            [review.state.account.concepts["shock"].measured_by.id], "Rare.", amendment="Rare."
        )
        assert follow(review).sets == ({"age", "blood pressure"},)


def test_an_audit_is_failed_by_a_screened_cause_that_it_misses(tmp_path):
    with screening(tmp_path, audit=True, required=["age"]) as review:
        follow(review)
        assert describe_ending(review.state).passed is False
        review.repair()
        assert follow(review).sets == ({"age", "blood pressure"},)


def test_with_no_codebook_the_model_lists_what_is_then_screened(tmp_path):
    model = ScriptedModel({"age": IN, "stay": AFTER})
    with screening(tmp_path, model, PLAIN) as review:
        assert follow(review).sets == ({"age"},)
    assert (model.asked[:2], roles(review)["stay"].role) == (["listing", "screen"], "consequence")


def test_with_no_model_the_person_sorts_the_list(tmp_path):
    with start(tmp_path, with_codebook("age", "stay", "id"), screens=1) as review:
        review.choose([Pick("@age", "in"), Pick("@stay", "consequence")])
        assert review.card.unsorted == ["id"]
        review.choose([Pick("@id", "out")])
        review.add(review.card, NothingRow(reason="All is covered."))
        assert review.result.sets == ({"age"},)
        assert {ruling.source for ruling in review.state.rulings} == {None}


def test_rows_of_one_name_stay_apart_and_samples_that_disagree_are_in_doubt(tmp_path):
    class Wavering(ScriptedModel):
        def screen(self, prompt):
            self.judged = JUDGED | ({"pulse": IN} if "screen" in self.asked[:-1] else {})
            reply = super().screen(prompt)
            for row in reply["variables"]:
                row["name"] = "age" if row["name"] == "id" else row["name"]
            return reply

    with screening(tmp_path, Wavering(), samples=2) as review:
        rows = {row.headline: row for row in proposed(review).rows}
    assert (rows["pulse"].side, rows["pulse"].notes) == ("doubtful", ("Given by 1 of 2 samples.",))
    assert (rows["age"].row.columns, rows["age (id)"].row.columns) == (("age",), ("id",))


HUGE = with_codebook(*(f"v{n}" for n in range(9_990)), *JUDGED)


def test_ten_thousand_variables_are_screened_within_a_drafts_budget(tmp_path):
    model = ScriptedModel(JUDGED)
    with screening(tmp_path, model, HUGE, DRAFTER, Budget(calls=40)) as review:
        assert "about 34 calls" in review.proposer.disclosure(HUGE)
        assert run_draft(review) == ""
    assert review.result.sets == ({"age", "blood pressure"},)
    assert [model.asked.count(name) for name in ("triage", "screen", "suspects")] == [20, 1, 1]
    assert "unscreened" not in {each.role for each in [*review.state.account.columns.values()]}


def test_what_a_budget_leaves_unscreened_is_counted(tmp_path):
    with screening(tmp_path, None, HUGE, DRAFTER, Budget(calls=12)) as review:
        run_draft(review)
    left = sum(each.role == "unscreened" for each in [*review.state.account.columns.values()])
    assert 0 < left < 10_000
    assert f"Not screened: {left:,} variables." in describe_ending(review.state).lines


def test_a_screen_that_places_nothing_is_a_failure(tmp_path):
    model = ScriptedModel(JUDGED)
    model.screen = lambda prompt: ScriptedModel().screen('["invented", ""]')
    with screening(tmp_path, model) as review, pytest.raises(ModelError, match="placed none"):
        proposed(review)


def test_trimming_takes_two_cards_however_many_members_there_are(tmp_path):
    judged = {f"v{n}": IN for n in range(25)}
    model = ScriptedModel(judged, spare=("v1", "v2", "v3"))
    with screening(tmp_path, model, with_codebook(*judged)) as review:
        follow(review)
        review.go_on("minimal")
        assert follow(review).minimal == (judged.keys() - model.spare,)
        assert (len(review.state.history.cards), roles(review)["v1"].role) == (4, "covered")


def test_rows_are_read_from_a_reply_that_is_still_arriving():
    reply = json.dumps(ScriptedModel(JUDGED).screen('["age", ""]\n["bmi", ""]'))
    assert [row.name for row in read_previews(reply[: reply.index("}") + 1])] == ["age"]
    assert read_previews("Here it is: [") == []
