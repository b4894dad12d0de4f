"""Amending a study: answers stand, except those that the change touches."""

import random

import pytest

from confsel.agent.cards.rows import AsideRow, DoneRow, NothingRow, VettingRow
from confsel.agent.cards.variables import Variable
from confsel.agent.errors import InputError
from confsel.agent.proposers.choice import ModelChoice
from confsel.agent.report.formats import render
from confsel.agent.review.amendment.revision import Revision, foretell
from confsel.agent.review.draft import DRAFTER
from confsel.agent.review.rules.choices import Pick
from confsel.agent.review.verify import verify_log
from tests.support.reviews import PLAIN, cause, follow, proposed, start, with_codebook
from tests.support.scripted_model import IN, ScriptedModel
from tests.support.stand_in import StandIn


def book(*names):
    return Revision(codebook=with_codebook(*names).codebook)


def measured(name, *columns, how="yes"):
    return VettingRow(variable=Variable(name=name, measured=how, columns=columns))


def close(review):
    while review.card:
        review.add(review.card, NothingRow())


@pytest.fixture
def review(tmp_path):
    """Finished: age is the set, and frailty is set aside."""
    with start(tmp_path, with_codebook("age")) as review:
        review.add(review.card, cause("age", columns=("age",)))
        review.add(review.card, cause("frailty", measured="no"))
        review.add(review.card, AsideRow(cause="frailty", reason="Weak."))
        close(review)
        yield review


def test_a_corrected_description_leaves_every_answer(review):
    review.amend(Revision(description="Does X alter Y?"), "A typo.")
    assert (review.card, review.result.sets) == (None, ({"age"},))
    assert review.state.study.description == "Does X alter Y?"


def test_a_member_that_loses_its_column_is_asked_again(review):
    assert "“age” has lost the column “age”" in foretell(review.state, book("years")).touches[0]
    review.amend(book("years"), "Renamed.")
    assert (review.card.question.names, review.result.sets) == (("age", "frailty"), ())
    with pytest.raises(InputError, match="First say what measures “age”"):
        review.add(review.card, NothingRow())
    review.add(review.card, measured("age", "years"))
    review.add(review.card, NothingRow())
    assert (review.card, review.result.sets) == (None, ({"age"},))


def test_a_cause_set_aside_is_offered_again_and_new_columns_are_screened(review):
    review.amend(book("age", "frailty_index", "sex"), "Linked.")
    assert "frailty_index" in review.card.stakes
    review.add(review.card, measured("frailty", "frailty_index"))
    assert review.card.unsorted == ["sex"]
    review.choose([Pick("@sex", "in")])
    assert not review.result.sets
    close(review)
    assert (review.result.sets, review.state.account.set_aside) == (
        ({"age", "frailty", "sex"},),
        {},
    )


def test_a_form_starts_from_what_was_confirmed_and_a_new_proxy_is_still_screened(review):
    review.amend(book("age", "gait"), "Linked.")
    blank, _ = review.card.view.blanks(review.state)
    assert blank.row == measured("frailty", how="no")
    review.add(review.card, measured("frailty", "gait", how="proxy"))
    assert (review.card.unsorted, list(review.state.account.set_aside)) == (["gait"], ["frailty"])


def test_an_amendment_is_undone_and_redone(review):
    review.amend(book("years"), "Renamed.")
    review.undo()
    assert (review.card, review.result.sets) == (None, ({"age"},))
    review.redo()
    assert (list(review.state.account.columns), review.result.sets) == (["years"], ())


@pytest.mark.parametrize("required", [(), ("age",)])
def test_a_first_codebook_must_be_matched(tmp_path, required):
    with start(tmp_path, PLAIN, required=required) as review:
        if not required:
            review.add(review.card, cause("age"))
        close(review)
        review.amend(book("years"), "The data came.")
        assert not review.result.sets
        review.add(review.card, measured("age", "years"))
        assert review.result.sets == ({"age"},)


def test_an_amendment_needs_a_change_a_reason_and_someone_to_make_it(review):
    for revision, reason in ((book("age"), "Same."), (book("sex"), " ")):
        with pytest.raises(InputError):
            review.amend(revision, reason)
    review.by = DRAFTER
    with pytest.raises(InputError, match="draft cannot"):
        review.amend(book("sex"), "New.")


def test_a_model_matches_and_screens_and_its_stale_rows_are_withdrawn(tmp_path):
    model = ScriptedModel(judged={"age": IN, "sex": IN})
    match = {"name": "age", "measured": "yes", "columns": ["years"]}
    model.match = lambda prompt: {"matches": [match]}
    with StandIn(model) as server:
        choice = ModelChoice("m", base_url=server.url)
        with start(tmp_path, with_codebook("age", "id"), model=choice, screens=1) as review:
            assert proposed(review).rows
            review.amend(Revision(description="Does X alter Y?"), "A typo.")
            assert (review.card.rows, review.card.proposed) == ((), False)
            follow(review)
            review.amend(book("years", "id", "sex"), "A new extract.")
            assert review.state.account.unscreened == ["years", "sex"]
            assert not any("You confirmed" in note for note in proposed(review).rows[0].notes)
            assert follow(review).sets == ({"age", "sex"},)
            assert review.state.account.variables["age"].columns == ("years",)


def answer_at_random(review, chance):
    card, columns = review.card, list(review.state.account.columns)
    some = tuple(chance.sample(columns, min(len(columns), chance.randint(1, 2))))
    kind = card.question.kind
    if kind == "measurement":
        name, how = chance.choice(card.question.names), chance.choice(["yes", "yes", "no"])
        row = chance.choice([measured(name, *some, how=how)] * 3 + [NothingRow()])
    elif kind == "screen" and card.unsorted and chance.random() < 0.7:
        return review.choose([Pick(f"@{card.unsorted[0]}", chance.choice(["in", "out"]))])
    elif kind in ("mediators", "unmeasured"):
        row = AsideRow(cause=getattr(card.question, "cause", ""), reason="Weak.")
    elif kind == "causes" and chance.random() < 0.3:
        row = cause(chance.choice("PQR"), columns=some, measured=chance.choice(["yes", "proxy"]))
    else:
        row = DoneRow() if kind == "screen" else NothingRow()
    return review.skip(card) if chance.random() < 0.05 else review.add(card, row)


@pytest.mark.parametrize("seed", range(20))
def test_after_any_amendments_the_log_verifies_and_no_member_lacks_its_columns(tmp_path, seed):
    chance = random.Random(seed)
    study = with_codebook(*"abc") if seed % 2 else PLAIN
    with start(tmp_path, study, screens=seed % 2, required=("a",) * (seed % 3 == 0)) as review:
        for _ in range(40):
            roll = chance.random()
            try:
                if roll < 0.1 or not review.card:
                    review.amend(book(*chance.sample("abcde", chance.randint(1, 4))), "Changed.")
                elif roll < 0.2:
                    chance.choice([review.undo, review.undo, review.redo])()
                else:
                    answer_at_random(review, chance)
            except InputError:
                continue
            state = review.state
            for name in set().union(*state.result.sets) if state.account.columns else ():
                assert set(state.account.variables[name].columns or [name]) <= set(
                    state.account.columns
                )
                assert state.account.variables[name].measured == "yes"
        verified, _ = verify_log(review.log.path)
        assert verified.result == review.result
        assert render(verified, "md")
