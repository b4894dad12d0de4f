import pytest

from confsel.agent.cards.rows import AsideRow, FrameRow, NothingRow, PrimaryRow, RouteRow
from confsel.agent.cards.variables import Variable
from confsel.agent.errors import InputError
from confsel.agent.log.entries import Reviewer
from confsel.agent.review.draft import DRAFTER, run_draft
from confsel.agent.review.ending import describe_ending
from confsel.agent.review.review import Review
from confsel.agent.review.rules.choices import together
from confsel.agent.review.verify import load_state
from confsel.agent.study.study import Column, Study
from confsel.core import Status
from tests.support.graphs import World
from tests.support.reviews import PLAIN, SCRIPT, cause, follow, proposed, start

THREE = World("A>X A>Y B>X B>Y C>X C>Y").dagitty()
NOTHING = NothingRow(reason="All is covered.")


def row_of(review, name):
    return next(row for row in proposed(review).rows if row.headline == name)


def answer(review, *rows):
    for row in rows:
        review.add(review.card, row)


def test_a_proposal_makes_no_fact(tmp_path):
    with start(tmp_path, THREE) as review:
        before = review.card.question
        assert len(proposed(review).rows) == 3
        assert (review.card.question, review.result.working_set) == (before, frozenset())


def test_each_row_is_saved_at_once_and_its_card_resumes_unfinished(tmp_path):
    with start(tmp_path, THREE) as review:
        review.confirm([row_of(review, "A").id])
    with Review.open(review.log.path, SCRIPT) as resumed:
        assert resumed.result.working_set == {"A"}
        assert {row.headline for row in resumed.card.rows if row.pending} == {"B", "C"}


def test_rejecting_every_cause_is_not_yet_none(tmp_path):
    with start(tmp_path, THREE) as review:
        review.reject(proposed(review).suggested, "Not here.")
        assert (review.card.question.kind, review.result.status) == ("causes", Status.OPEN)
        answer(review, NOTHING)
        assert review.result.sets == (frozenset(),)


def test_nothing_further_waits_for_the_other_rows(tmp_path):
    with start(tmp_path, THREE) as review, pytest.raises(InputError, match="Decide the other rows"):
        review.add(proposed(review), NOTHING)


@pytest.mark.parametrize(
    ("row", "reason"),
    [
        (cause("x"), "the exposure or the outcome"),
        (cause(" A g e "), "already held fixed"),
        (cause("weight", timing="after"), "affected by the exposure"),
        (cause("diet", "X", "age"), "and also “Y”"),
        (cause("diet", "X", "Y", "height"), "“height” is not on this card"),
        (cause(" "), "needs a name"),
        (cause("diet", columns=("kcal",)), "no variable “kcal”"),
        (AsideRow(cause="diet", reason="Small."), "does not answer"),
    ],
)
def test_an_impossible_answer_is_refused_and_changes_nothing(tmp_path, row, reason):
    with start(tmp_path) as review:
        answer(review, cause("age"))
        before = review.log.path.read_bytes()
        with pytest.raises(InputError, match=reason):
            answer(review, row)
        assert review.log.path.read_bytes() == before


def test_a_stale_card_records_nothing(tmp_path):
    with start(tmp_path) as review:
        stale = review.card
        answer(review, cause("age"))
        with pytest.raises(InputError, match="no longer the current"):
            review.add(stale, NOTHING)


def test_setting_aside_is_once_for_every_pair_and_conditional(tmp_path):
    with start(tmp_path) as review:
        answer(
            review, cause("frailty", measured="proxy"), AsideRow(cause="frailty", reason="Weak.")
        )
        assert "Leave out “frailty”" in review.card.text
        with pytest.raises(InputError, match="set aside"):
            answer(review, cause("Frailty"))
        answer(review, NOTHING)
        assert (review.result.status, review.result.set_aside) == (Status.CONDITIONAL, {"frailty"})


def test_no_set_names_what_to_collect_and_can_be_reopened(tmp_path):
    with start(tmp_path) as review:
        answer(review, cause("frailty", measured="no"), NOTHING)
        ending = describe_ending(review.state)
        assert ending.title == "No sufficient set exists"
        assert "Collecting “frailty” would reopen" in ending.lines[1]
        review.reject([review.state.rulings[-1].id], "Too strict.", amendment="Too strict.")
        answer(review, AsideRow(cause="frailty", reason="Weak."), NOTHING)
        assert review.result.status == Status.CONDITIONAL


def test_a_cause_keeps_confounding_its_own_mediator(tmp_path):
    with start(tmp_path) as review:
        route = RouteRow(toward="X", via=(Variable(name="visits"),))
        answer(review, cause("frailty", measured="no"), route, NOTHING)
        assert review.card.question.pairs == (("Y", "visits"),)
        answer(review, NOTHING)
        assert review.card.question.left == ("X",)
        assert "“Y” and “visits” share a cause" in review.card.stakes


def test_an_amendment_needs_a_reason_and_reopens_only_what_rested_on_it(tmp_path):
    with start(tmp_path) as review:
        answer(review, cause("age"), cause("sex"), cause("genes", "sex", "Y"), NOTHING)
        age, sex = review.state.rulings[:2]
        with pytest.raises(InputError, match="reason for changing"):
            review.edit(sex.id, cause("sex", meaning="At birth."))
        review.edit(age.id, cause("age", meaning="In years."), amendment="Clearer.")
        assert review.card is None
        review.reject([sex.id], "No effect on X.", amendment="New evidence.")
        assert review.card.question.given == ("X", "Y", "age")


def test_doubting_a_rejected_cause_withdraws_the_set(tmp_path):
    with start(tmp_path, World("A>X A>Y B>X B>Y").dagitty()) as review:
        doubted = row_of(review, "B").id
        review.reject([doubted], "Not here.")
        assert follow(review).sets == (frozenset("A"),)
        review.choose(together("open", [doubted]), amendment="On reflection.")
        assert follow(review).status == Status.OPEN
        review.confirm([doubted], amendment="It is one.")
        assert follow(review).sets == (frozenset("AB"),)


def test_undo_and_redo_append_and_never_erase(tmp_path):
    with start(tmp_path) as review:
        answer(review, cause("age"), NOTHING)
        before = review.log.path.read_bytes()
        review.undo()
        assert review.result.status == Status.OPEN
        review.redo()
        assert review.result.sets == (frozenset({"age"}),)
        assert review.log.path.read_bytes().startswith(before)


def test_a_rename_keeps_every_answer(tmp_path):
    with start(tmp_path, THREE) as review:
        review.confirm([row_of(review, "A").id])
        review.rename("a", "age")
        review.rename("Y", "death")
        assert follow(review).sets == (frozenset({"age", "B", "C"}),)
        with pytest.raises(InputError, match="already names"):
            review.rename("B", "AGE")


def test_names_in_a_diagram_are_exact(tmp_path):
    with start(tmp_path, World("a>X a>Y A>X A>Y").dagitty()) as review:
        assert follow(review).sets == (frozenset("aA"),)


def test_a_primary_set_clears_the_pair_that_was_picked(tmp_path):
    with start(tmp_path) as review:
        answer(review, cause("age"))
        review.steer(focus=("X", "Y"))
        answer(review, PrimaryRow(via=(Variable(name="sex"),)))
        assert review.card.question.left == ("age", "sex")


def test_a_ruled_out_column_bars_the_concept_that_it_measures(tmp_path):
    study = PLAIN.model_copy(update={"codebook": (Column(name="wt71"),), "forbidden": ("WT71",)})
    with start(tmp_path, study) as review:
        answer(review, cause("weight", columns=("wt71",)))
        assert review.card.question.kind == "mediators"


def test_a_frame_that_contradicts_the_settings_is_refused_before_it_is_logged(tmp_path):
    with start(tmp_path, Study(description="A study."), required=["age"]) as review:
        with pytest.raises(InputError, match="cannot be adjusted for"):
            answer(review, FrameRow(exposure="Age", outcome="death"))
        assert review.card.question.kind == "frame"


def test_a_review_of_a_draft_reuses_its_proposals_and_none_of_its_verdicts(tmp_path):
    with start(tmp_path, THREE, DRAFTER) as draft:
        run_draft(draft)
    path = draft.log.path
    with Review.open(path, Reviewer(name="Reviewer A", kind="person")) as review:
        assert (review.card.number, review.card.proposed) == (1, True)
        assert load_state(path)[0].result.sets == (frozenset("ABC"),)
        review.confirm(review.card.suggested)
        assert load_state(path)[0].result.status == Status.OPEN
        review.confirm(review.card.suggested)
        assert review.state.reviewed


def test_an_opinion_is_someone_elses_and_lapses_when_the_answer_changes(tmp_path):
    with start(tmp_path) as review:
        answer(review, cause("age"), NOTHING)
        age = review.state.rulings[0]
        with pytest.raises(InputError, match="someone else"):
            review.opine(age.id, True)
    with Review.open(review.log.path, Reviewer(name="second script", kind="script")) as second:
        second.opine(age.id, False, "Measured too late.")
        assert [opinion.agrees for _, opinion in second.state.history.opinions_of(age)] == [False]
        second.edit(age.id, cause("age", meaning="At entry."), amendment="Clearer.")
        assert second.state.history.opinions_of(second.state.rulings[0]) == []


def test_a_cause_confirmed_after_all_withdraws_the_set_until_it_is_blocked(tmp_path):
    with start(tmp_path, World("A>X A>Y U>X U>Y").dagitty()) as review:
        hidden = row_of(review, "U").id
        review.reject([hidden], "Not here.")
        assert follow(review).status == Status.SUFFICIENT
        review.confirm([hidden], amendment="It is one.")
        assert review.result.status == Status.OPEN
        review.skip(review.card)
        assert follow(review).status == Status.OPEN


def test_an_unmeasured_variable_cannot_be_required(tmp_path):
    with start(tmp_path) as review:
        answer(review, cause("frailty", measured="no"), NOTHING)
        with pytest.raises(InputError, match="not fully measured"):
            review.steer(required=["frailty"])


def test_a_required_variable_must_be_in_the_codebook(tmp_path):
    study = PLAIN.model_copy(update={"codebook": (Column(name="age"),)})
    with start(tmp_path, study, audit=True, required=["agee"]) as review:
        with pytest.raises(InputError, match="which codebook variables measure “agee”"):
            answer(review, NOTHING)
        review.steer(required=["Age"])
        answer(review, NOTHING, NOTHING)
        assert review.result.sets == (frozenset({"Age"}),)


def test_a_reviewers_own_row_does_not_take_over_a_proposers_words(tmp_path):
    with start(
        tmp_path, World("A>X A>Y U>X U>Y").dagitty().replace("}", 'A [label="Age"] }')
    ) as review:
        review.confirm(proposed(review).suggested)
        answer(review, RouteRow(toward="X", via=(review.state.account.variables["A"],)))
        assert review.state.rulings[-1].row.via[0].meaning == ""
        assert review.state.account.variables["A"].meaning == "Age"
        assert review.state.account.concepts["A"].measured_by.source.kind == "diagram"


def test_a_column_stays_ruled_out_when_its_variable_is_renamed(tmp_path):
    study = PLAIN.model_copy(
        update={"codebook": (Column(name="bmi"),), "forbidden": ("bmi", "typo")}
    )
    with start(tmp_path, study) as review:
        answer(review, cause("bmi", columns=("bmi",)))
        review.rename("bmi", "body mass")
        answer(review, RouteRow(toward="X", via=(Variable(name="obesity", columns=("bmi",)),)))
        assert review.result.working_set == frozenset()
        assert "“typo” is ruled out, but no variable" in describe_ending(review.state).lines[-1]


def test_an_open_ending_names_an_unsure_measurement(tmp_path):
    with start(tmp_path) as review:
        answer(review, cause("diet", measured="unsure"), NOTHING)
        assert "unsure about whether it is measured" in describe_ending(review.state).lines[-1]
