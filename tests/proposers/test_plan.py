"""The optional cards that a protocol needs: the frame in full, and the plan."""

import pytest

from confsel.agent.cards.planned import BiasRow, PrecisionRow, SmallestEffectRow, WindowRow
from confsel.agent.cards.rows import DoneRow
from confsel.agent.errors import InputError
from confsel.agent.review.plan import planned
from tests.proposers.test_screen import JUDGED, screening
from tests.support.graphs import World
from tests.support.reviews import follow, proposed, said, start
from tests.support.scripted_model import ScriptedModel


@pytest.fixture
def review(tmp_path):
    with screening(tmp_path, ScriptedModel(JUDGED, [said("frailty", measured="no")])) as review:
        follow(review)
        review.want("plan")
        yield review


def test_the_plan_computes_what_follows_and_leaves_the_set_alone(review):
    before = review.result
    review.confirm(proposed(review).suggested)
    review.add(review.card, BiasRow(cause="frailty", with_exposure=2, with_outcome=4))
    review.add(review.card, SmallestEffectRow(value=1.8))
    details = dict(pair for row in review.card.rows for pair in row.details)
    assert (details["Bias factor, as computed"], details["E-value, as computed"]) == (
        "1.60",
        "3.00",
    )
    review.add(review.card, DoneRow())
    assert (review.card, review.result) == (None, before)
    kinds = [ruling.row.kind for ruling in planned(review.state)]
    assert kinds == ["control", "precision", "bias", "smallest_effect"]


def test_a_closed_plan_can_be_opened_again(review):
    review.add(review.card, DoneRow())
    review.want("plan")
    review.add(review.card, WindowRow(name="age", window="day 0"))
    assert review.card.question.kind == "plan"


@pytest.mark.parametrize(
    ("row", "words"),
    [
        (BiasRow(cause="age", with_exposure=2, with_outcome=2), "not a cause that is set aside"),
        (BiasRow(cause="frailty", with_exposure=-2, with_outcome=2), "positive number"),
        (BiasRow(cause="frailty", with_exposure=float("nan"), with_outcome=2), "positive number"),
        (SmallestEffectRow(value=1), "no effect at all"),
        (PrecisionRow(name="stay", columns=("stay",)), "is a consequence"),
        (PrecisionRow(name="pressure", columns=("sbp",)), "in the set already"),
        (PrecisionRow(name="death", columns=("dead",)), "records the exposure or the outcome"),
        (WindowRow(name="pulse", window="day 0"), "not in the set"),
    ],
)
def test_a_row_that_cannot_be_in_a_plan_is_refused(review, row, words):
    with pytest.raises(InputError, match=words):
        review.add(review.card, row)


def test_a_diagram_offers_only_causes_of_the_outcome_alone(tmp_path):
    with start(tmp_path, World("A>X A>Y P>Y X>M M>Y").dagitty()) as review:
        follow(review)
        review.want("plan")
        assert [row.row.name for row in proposed(review).rows] == ["P"]


def test_the_frame_can_be_asked_for_later_and_its_warnings_are_rows(tmp_path):
    with screening(tmp_path) as review:
        before = follow(review)
        review.want("frame")
        frame, warning = proposed(review).rows
        review.edit(frame.id, frame.row.model_copy(update={"exposure_short": "treatment"}))
        assert review.card.suggested == (warning.id,)
        review.reject([warning.id], "Follow-up starts with the exposure.")
        assert (review.card, review.result, review.state.short("X")) == (None, before, "treatment")
