"""An answer that bears on an earlier one is neither ignored nor allowed to slip past it."""

import pytest

from confsel.agent.cards.rows import AsideRow, DoneRow, FrameRow, NothingRow, Proposed, VettingRow
from confsel.agent.cards.screened import ScreenRow
from confsel.agent.cards.variables import Variable
from confsel.agent.errors import InputError
from confsel.agent.review.draft import DRAFTER, run_draft
from confsel.agent.review.ending import describe_ending
from confsel.agent.review.grounds import cleared_by
from confsel.agent.review.rules.choices import Pick
from tests.proposers.test_screen import JUDGED, ids, roles, screening
from tests.support.graphs import World
from tests.support.reviews import cause, follow, proposed, said, start, with_codebook
from tests.support.scripted_model import IN, ScriptedModel
from tests.support.sources import FRAILTY, follow_to, sourced
from tests.support.sources import model as with_sources


def consequence(name):
    return VettingRow(variable=Variable(name=name, timing="after"))


def test_a_cause_set_aside_after_nothing_further_reopens_the_closing_card(tmp_path):
    with screening(tmp_path) as review:
        centre = ids(review)["centre"]
        follow(review)
        review.choose([Pick(centre, "in")], "There are two.")
        review.add(review.card, AsideRow(cause="centre", reason="Weak."))
        assert (review.result.sets, review.card.question.ignoring) == ((), ("centre",))
        assert follow(review).status == "conditional"


def test_an_overturned_exclusion_is_not_trimmed_on_an_answer_that_missed_it(tmp_path):
    with screening(tmp_path, find="minimal") as review:
        pulse = ids(review)["pulse"]
        follow(review)
        overturned = len(review.state.entries)
        review.choose([Pick(pulse, "in")], "It guides treatment.")
        [proof] = follow(review).certificates
        [ends] = [answer for answer in proof.cleared if answer.pair == {"X", "Y"}]
        assert cleared_by(review.state)[ends].seq > overturned


def test_marking_a_trimmed_row_as_doubtful_withdraws_nothing(tmp_path):
    model = ScriptedModel(JUDGED | {"id": IN}, spare=("age",))
    with screening(tmp_path, model, find="minimal") as review:
        age = ids(review)["age"]
        sets = follow(review).sets
        assert "age" not in sets[0]
        review.choose([Pick(age, "unsure")], "Perhaps.")
        assert (review.card, review.result.sets) == (None, sets)


def test_another_outcome_has_every_variable_screened_again_and_inherits_no_proxy(tmp_path):
    model = ScriptedModel(JUDGED, [said("wishes", measured="no")], proxies={"wishes": ["clinic"]})
    with screening(tmp_path, model, wanted=["frame"]) as review:
        review.add(review.card, FrameRow(exposure="X", outcome="Y"))
        pulse = ids(review)["pulse"]
        assert "clinic" in follow(review).sets[0]
        model.outside = []
        frame = FrameRow(exposure="X", outcome="Z")
        review.edit(review.state.rulings[0].id, frame, amendment="Another outcome.")
        assert review.card.unsorted == [*JUDGED]
        assert follow(review).sets == ({"age", "blood pressure"},)
        with pytest.raises(InputError, match="about another exposure or outcome"):
            review.choose([Pick(pulse, "in")], "It would count for nothing.")


def test_the_proxy_of_a_cause_that_proves_to_be_a_consequence_leaves_the_set(tmp_path):
    shock = said("shock", measured="proxy", columns=["pulse", "dead"])
    with screening(tmp_path, ScriptedModel(JUDGED, [shock])) as review:
        review.confirm(proposed(review).suggested)
        review.confirm(proposed(review).suggested)
        assert "pulse" in review.result.working_set
        after = review.state.account.variables["shock"].model_copy(update={"timing": "after"})
        review.add(review.card, VettingRow(variable=after))
        assert follow(review).sets == ({"age", "blood pressure"},)
        assert roles(review)["dead"].role == "outcome"


def test_a_consequence_stays_one_when_the_row_that_named_it_is_edited(tmp_path):
    with screening(tmp_path) as review:
        age = ids(review)["age"]
        review.confirm(review.card.suggested)
        review.add(review.card, consequence("age"))
        review.choose([Pick(age, "unsure")], "Perhaps.")
        assert follow(review).sets == ({"blood pressure"},)
        assert roles(review)["age"].role == "consequence"


def test_a_rejected_cause_leaves_its_columns_the_roles_that_they_had(tmp_path):
    shock = said("shock", measured="proxy", columns=["stay", "dead"])
    with screening(tmp_path, ScriptedModel(JUDGED, [shock])) as review:
        review.reject([ids(review)["shock"]], "Rare.")
        review.confirm([row.id for row in review.card.rows if row.pending and row.side != "out"])
        placed = roles(review)
        assert (placed["stay"].role, placed["dead"].role) == ("consequence", "outcome")


@pytest.fixture
def overlapping(tmp_path):
    """Two members share a column, and one of them turns out to be a consequence."""
    with start(tmp_path, with_codebook("sbp", "dbp"), screens=1) as review:
        review.add(review.card, cause("pressure", columns=("sbp", "dbp")))
        review.add(review.card, cause("shock", columns=("sbp",)))
        review.add(review.card, consequence("pressure"))
        yield review


def test_a_consequence_does_not_stay_in_the_set_under_another_name(overlapping):
    while overlapping.card:
        overlapping.add(overlapping.card, NothingRow())
    assert overlapping.result.sets == ()
    lines = " ".join(describe_ending(overlapping.state).lines)
    assert "“shock” cannot be adjusted for: its column “sbp” also measures “pressure”" in lines


def test_a_consequence_does_not_come_back_under_another_name(overlapping):
    overlapping.add(overlapping.card, AsideRow(cause="shock", reason="Weak."))
    with pytest.raises(InputError, match="“dbp” measures “pressure”, which is affected"):
        overlapping.add(overlapping.card, cause("tension", columns=("dbp",)))


@pytest.mark.parametrize("column", ["dead", "stay"])
def test_an_edit_cannot_give_a_member_the_column_of_the_outcome_or_a_consequence(tmp_path, column):
    with screening(tmp_path) as review:
        review.confirm(proposed(review).suggested)
        review.add(review.card, cause("site", columns=("clinic",)))
        row = review.state.account.concepts["site"].measured_by.id
        with pytest.raises(InputError, match=column):
            review.edit(row, cause("site", columns=(column,)), amendment="Moved.")


def test_a_column_that_the_screen_has_as_a_consequence_is_no_proxy_by_default(tmp_path):
    shock = said("shock", measured="proxy", columns=["pulse", "stay", "dead"])
    with screening(tmp_path, ScriptedModel(JUDGED, [shock])) as review:
        review.confirm([row.id for row in proposed(review).rows if row.side != "out"])
        review.add(review.card, AsideRow(cause="shock", reason="Weak."))
        assert review.state.account.proxies == {"pulse": "shock"}


def test_leaving_out_what_another_answer_keeps_in_is_refused_not_ignored(tmp_path):
    with start(tmp_path, World("A>X A>Y P>Y").dagitty()) as review:
        row = ids(review)["P"]
        review.confirm(review.card.suggested)
        review.steer(required=["P"])
        follow(review)
        with pytest.raises(InputError, match="“P” is in, on another answer"):
            review.choose([Pick(row, "consequence")], "It comes later.")


def test_a_draft_goes_on_past_a_screen_whose_rows_are_all_refused(tmp_path):
    with screening(tmp_path, by=DRAFTER) as review:
        impossible = ScreenRow(name="stay", columns=("stay",), role="confounder", order="after")
        review.proposer = Repeating(review.proposer, impossible)
        assert run_draft(review) == ""
        assert review.result.status == "sufficient"


class Repeating:
    """Answers every screen with one row, and leaves other cards to `proposer`."""

    def __init__(self, proposer, row):
        self.source, self._proposer, self._row = proposer.source, proposer, row

    def propose(self, brief, ledger):
        if brief.question.kind == "screen":
            return [Proposed(row=self._row)]
        return self._proposer.propose(brief, ledger)


def test_an_audited_variable_keeps_the_role_that_the_diagram_gives_it(tmp_path):
    world = World("A>X A>Y I>X P>Y U1>X U1>K U2>K U2>Y U3>X U3>M M>Y N>O")
    with start(tmp_path, world.dagitty(), audit=True, required=[*"AIKMNP"]) as review:
        follow(review)
        assert {name: each.role for name, each in roles(review).items() if each.in_set} == {
            "A": "confounder",
            "M": "confounder",
            "I": "exposure_cause",
            "P": "outcome_cause",
            "K": "collider",
            "N": "unrelated",
        }


def test_an_unmeasured_candidate_set_aside_after_the_search_reopens_its_closing_card(tmp_path):
    with sourced(tmp_path, with_sources(FRAILTY)) as review:
        [candidate] = follow_to(review, "candidates").suggested
        review.add(review.card, DoneRow())
        follow_to(review, "evidence")
        review.confirm([candidate])
        review.add(follow_to(review, "mediators"), AsideRow(cause="frailty", reason="Weak."))
        assert (review.result.sets, review.state.asked.ignoring) == ((), {"frailty"})
