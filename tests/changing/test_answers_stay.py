"""A reviewer's answer is never lost or replaced, and can always be changed."""

import re

import pytest

from confsel.agent import Session
from confsel.agent.cards.rows import AsideRow, DoneRow, FrameRow, NothingRow, VettingRow
from confsel.agent.cards.variables import Variable
from confsel.agent.errors import InputError
from confsel.agent.report.formats import render
from confsel.agent.review.amendment.revision import Revision
from confsel.agent.review.card import card_row
from confsel.agent.review.ending import describe_ending
from confsel.agent.review.receipts import receipt
from confsel.agent.review.rules.choices import Pick
from confsel.agent.review.rules.warnings import warnings_for
from confsel.agent.review.superseded import superseded
from confsel.agent.review.table import card_lines
from confsel.agent.study.study import Column
from tests.proposers.test_screen import JUDGED, STUDY, ids, roles, screening
from tests.support.graphs import World
from tests.support.reviews import cause, follow, proposed, said, start, with_codebook
from tests.support.scripted_model import IN, ScriptedModel, listed

FRAILTY = said("frailty", measured="no")


def affected(name):
    return VettingRow(variable=Variable(name=name, timing="after"))


def in_set(review):
    return {name for name, column in roles(review).items() if column.in_set}


def test_a_batch_does_not_overrule_an_own_answer_on_timing(tmp_path):
    with start(tmp_path, World("B>X B>Y S>X S>Y").dagitty(), required=["B", "S"]) as review:
        card = proposed(review)
        review.add(card, affected("B"))
        with pytest.raises(InputError, match="goes against your own answer"):
            review.confirm(card.suggested)
        assert (follow(review).sets, roles(review)["B"].role) == ((), "consequence")


def test_nor_one_on_the_card_after_an_amendment(tmp_path):
    with screening(
        tmp_path, ScriptedModel(JUDGED, [FRAILTY, said("diet", measured="no")])
    ) as review:
        follow(review)
        review.amend(Revision(codebook=(*STUDY.codebook, Column(name="gait"))), "New extract.")
        own = VettingRow(variable=Variable(name="frailty", columns=("gait",)))
        review.add(proposed(review), own)
        assert follow(review).set_aside == {"diet"}
        assert "gait" in in_set(review)


def test_a_late_reply_does_not_replace_a_cause_set_aside_by_hand(tmp_path):
    with screening(
        tmp_path, ScriptedModel(JUDGED, [FRAILTY, said("diet", measured="no")])
    ) as review:
        review.confirm(proposed(review).suggested)
        state, card = review.state, review.card
        review.add(card, AsideRow(cause="frailty", strength="strong", reason="Mine."))
        review.propose(state, card)
        follow(review)
        assert review.state.account.set_aside["frailty"].row.strength == "strong"


def test_a_later_card_that_goes_against_an_own_answer_is_left_out_of_a_batch(tmp_path):
    model = ScriptedModel(JUDGED, cards=[[said("years", columns=["age"]), FRAILTY]])
    with screening(tmp_path, model) as review:
        review.choose([Pick(ids(review)["age"], "out", "Everyone is 65.")])
        review.confirm(review.card.suggested)
        years, frailty = proposed(review).rows
        assert (review.card.suggested, "“age” is out" in years.disagreement) == (
            (frailty.id,),
            True,
        )
        with pytest.raises(InputError, match="on its own"):
            review.confirm([years.id, frailty.id])
        review.confirm([years.id])
        assert "age" in in_set(review)


def test_a_form_does_not_make_a_models_meaning_the_reviewers(tmp_path):
    with screening(tmp_path, ScriptedModel(JUDGED, [FRAILTY])) as review:
        follow(review)
        review.amend(Revision(codebook=(*STUDY.codebook, Column(name="gait"))), "New extract.")
        copied = Variable(name="frailty", meaning="About frailty.", columns=("gait",))
        review.add(review.card, VettingRow(variable=copied))
        frailty = review.state.account.concepts["frailty"]
        assert review.state.rulings[-1].row.variable.meaning == ""
        assert (frailty.variable.meaning, frailty.meant_by.source.kind) == (
            "About frailty.",
            "model",
        )


def test_a_confirmed_consequence_can_be_put_in_after_a_warning(tmp_path):
    with screening(tmp_path) as review:
        stay, warnings = ids(review)["stay"], []
        follow(review)
        review.warn = warnings.append
        review.choose([Pick(stay, "in", "It is the stay before this one.")])
        assert "stay" in follow(review).sets[0]
        assert "This puts in “stay”" in warnings[0]


def test_one_column_of_a_proposed_consequence_is_warned_of_on_the_first_save(tmp_path):
    later = JUDGED["stay"] | {"name": "later"}
    with screening(tmp_path, ScriptedModel(JUDGED | {"stay": later, "id": later})) as review:
        warnings = []
        review.warn = warnings.append
        review.choose([Pick(ids(review)["age"], "in"), Pick("@stay", "in")])
        assert "This puts in “stay”," in warnings[0]


def test_a_session_puts_a_consequence_in_by_an_edit(tmp_path):
    (diagram := tmp_path / "d.dagitty").write_text(World("A>X A>Y X>M M>Y").dagitty())
    with Session(tmp_path / "r.jsonl", reviewer="script", kind="script", diagram=diagram) as s:
        [mediator] = [row for row in s.card().rows if row.headline == "M"]
        s.confirm(*s.card().suggested)
        with pytest.warns(UserWarning, match="This puts in “M”"):
            s.edit(mediator.id, mediator.row.model_dump() | {"role": "confounder"}, amendment="No.")
        assert s.result.working_set == {"A", "M"}


def test_a_consequence_that_a_later_card_found_can_be_put_in(tmp_path):
    with screening(tmp_path) as review:
        review.confirm(proposed(review).suggested)
        review.add(review.card, affected("age"))
        review.choose([Pick(roles(review)["age"].row_id, "in", "It cannot be affected.")])
        assert "age" in follow(review).sets[0]


@pytest.mark.parametrize("order", [[0, 1], [1, 0], None])
def test_a_word_on_a_column_beats_one_on_its_group(tmp_path, order):
    with screening(tmp_path) as review:
        picks = [Pick(ids(review)["blood pressure"], "in"), Pick("@dbp", "out")]
        for chosen in [[picks[n]] for n in order] if order else [picks]:
            review.choose(chosen)
        follow(review)
        assert (in_set(review), roles(review)["dbp"].role) == ({"age", "sbp"}, "excluded")


def test_the_trail_numbers_a_row_that_was_added_later(tmp_path):
    with screening(tmp_path) as review:
        pulse = ids(review)["pulse"]
        follow(review)
        review.choose([Pick(pulse, "in"), Pick("@dbp", "out")], "On reflection.")
        assert f"Added row {review.state.revision}.2 (dbp)" in render(review.state, "md").decode()


def test_a_column_that_is_ruled_out_leaves_its_group_but_is_still_a_cause(tmp_path):
    with screening(tmp_path) as review:
        follow(review)
        review.steer(forbidden=["dbp"])
        assert (review.result.sets, review.card.question.cause) == ((), "dbp")
        assert (follow(review).set_aside, in_set(review)) == ({"dbp"}, {"age", "sbp"})


def test_a_column_that_is_edited_off_its_row_is_left_out_by_the_reviewer(tmp_path):
    with screening(tmp_path) as review:
        [group] = [row for row in proposed(review).rows if row.headline == "blood pressure"]
        review.edit(group.id, group.row.model_copy(update={"columns": ("sbp",)}))
        dbp = roles(review)["dbp"]
        assert (dbp.role, dbp.row_id) == ("excluded", group.id)


@pytest.mark.parametrize("by_causes", [False, True])
def test_a_row_that_has_been_split_asks_for_no_decision(tmp_path, by_causes):
    with screening(tmp_path) as review:
        rows = ids(review)
        review.confirm([rows["age"], rows["bmi"]])
        if by_causes:
            review.add(review.card, cause("systolic", columns=("sbp",)))
            review.add(review.card, cause("diastolic", columns=("dbp",)))
        else:
            review.choose([Pick("@sbp", "in"), Pick("@dbp", "out")])
        assert review.card.question.kind == "causes"


def test_asking_again_sends_every_column_that_is_not_decided(tmp_path):
    class Listening(ScriptedModel):
        def screen(self, prompt):
            self.sent = listed(prompt)
            return super().screen(prompt)

    with screening(tmp_path, model := Listening(JUDGED, [FRAILTY])) as review:
        review.confirm([ids(review)["age"]])
        review.propose(review.state, review.card, "Look again.")
        assert model.sent == [name for name in JUDGED if name != "age"]
        assert (follow(review).status, review.state.account.unscreened) == ("conditional", [])


def test_a_screen_asked_after_an_own_answer_still_names_unmeasured_causes(tmp_path):
    with screening(tmp_path, ScriptedModel(JUDGED, [FRAILTY])) as review:
        review.add(review.card, cause("age", columns=("age",)))
        assert follow(review).set_aside == {"frailty"}


def test_rewording_the_exposure_warns_of_the_answers_that_it_ends(tmp_path):
    with screening(tmp_path, wanted=["frame"]) as review:
        review.add(review.card, FrameRow(exposure="X", outcome="Y"))
        follow(review)
        before, warnings = review.state, []
        review.warn = warnings.append
        review.edit(before.rulings[0].id, FrameRow(exposure="X use", outcome="Y"), "", "Clearer.")
        assert "11 answers about “X” will no longer count" in warnings[0]
        assert "No longer counted: “blood pressure”" in receipt(before, review.state)[1]


def test_a_member_cannot_take_the_name_of_an_undecided_exclusion(tmp_path):
    with screening(tmp_path) as review:
        review.confirm([row.id for row in proposed(review).rows if row.side != "out"])
        with pytest.raises(InputError, match="already names another variable"):
            review.rename("age", "Stay")


def test_a_nothing_further_that_missed_a_cause_no_longer_counts_and_is_named(tmp_path):
    with screening(tmp_path) as review:
        pulse = ids(review)["pulse"]
        follow(review)
        before, closing = review.state, review.state.rulings[-1].id
        review.choose([Pick(pulse, "in", "It guides treatment.")])
        assert [*superseded(review.state)] == [closing]
        assert f"“Nothing further” (answer {closing})" in receipt(before, review.state)[1]


def test_a_name_on_no_row_cannot_be_rejected_into_a_log_that_would_not_open(tmp_path):
    with start(tmp_path, with_codebook("age"), screens=1) as review:
        with pytest.raises(InputError, match="no row to reject"):
            review.reject(["@age"], "No.")
        assert len(review.log.entries) == 1


def test_a_confounder_cannot_come_after_the_exposure(tmp_path):
    with screening(tmp_path) as review:
        [age] = [row for row in proposed(review).rows if row.headline == "age"]
        with pytest.raises(InputError, match="comes after the exposure"):
            review.edit(age.id, age.row.model_copy(update={"order": "after"}))


def test_nothing_is_covered_by_an_empty_set(tmp_path):
    with screening(tmp_path, ScriptedModel(JUDGED | {"age": IN | {"kind": "covered"}})) as review:
        assert "age" in follow(review).sets[0]


def test_the_result_and_the_report_count_the_same_undecided_exclusions(tmp_path):
    with screening(tmp_path) as review:
        review.confirm([row.id for row in proposed(review).rows if row.side != "out"])
        follow(review)
        concepts = review.state.account.concepts.values()
        assert any(each.offer and each.role == "exposure" for each in concepts)
        [line] = [line for line in describe_ending(review.state).lines if "word alone" in line]
        number = re.search(r"\d+", line)[0]
        assert f"left out, {number} rest on" in render(review.state, "md").decode()


def test_rows_keep_their_numbers_when_columns_are_split_off(tmp_path):
    with screening(tmp_path) as review:
        proposed(review)
        names = [line.name for line in card_lines(review.state, review.card)]
        for column in ("dbp", "sbp"):
            review.choose([Pick(f"@{column}", "out")])
            names.append(column)
            assert [line.name for line in card_lines(review.state, review.card)] == names


def test_a_row_is_shown_without_a_column_that_was_ruled_out(tmp_path):
    with screening(tmp_path) as review:
        row = ids(review)["blood pressure"]
        follow(review)
        review.steer(forbidden=("dbp",))
        assert card_row(review.state, review.state.history.rulings[row]).cells.columns == ("sbp",)


def test_putting_in_a_consequence_from_its_timing_row_is_warned_of(tmp_path):
    with screening(tmp_path) as review:
        review.confirm(proposed(review).suggested)
        review.add(review.card, affected("age"))
        before = review.state
        review.choose([Pick(before.rulings[-1].id, "in", "It came first after all.")])
        [warning] = warnings_for(before, review.state)
        assert "This puts in “age”" in warning


def test_a_receipt_says_that_it_is_an_exclusion_which_no_longer_counts(tmp_path):
    with screening(tmp_path) as review:
        follow(review)
        before = review.state
        review.choose([Pick("@pulse", "in", "Doctors take it.")])
        assert "No longer counted: leaving out “pulse”" in " ".join(receipt(before, review.state))


def test_a_relabelled_column_is_asked_about(tmp_path):
    with start(tmp_path, with_codebook("age", "sex"), screens=1) as review:
        review.choose([Pick("@age", "in"), Pick("@sex", "in")])
        review.add(review.card, NothingRow())
        codebook = Column(name="age", label="Age at death"), Column(name="sex", label="sex")
        review.amend(Revision(codebook=codebook), "The label was wrong.")
        assert (review.card.question.kind, review.card.question.names) == ("measurement", ("age",))


def test_a_proposal_begun_before_an_amendment_is_not_logged(tmp_path):
    with screening(tmp_path) as review:
        state, card = review.state, review.card
        review.amend(Revision(description="Does X change Y in children?"), "It is of children.")
        review.propose(state, card)
        assert not review.state.history.offers
        review.add(review.card, DoneRow())
