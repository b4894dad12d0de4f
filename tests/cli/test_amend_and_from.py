"""Amending a study, and starting from an earlier review, on the command line."""

from pathlib import Path

import pytest

from confsel.agent.cards.rows import AsideRow, NothingRow
from confsel.agent.proposers.choice import ModelChoice, choose_proposer
from confsel.agent.report.content.credit import Credits
from confsel.agent.review.review import Review
from confsel.agent.review.verify import verify_log
from tests.support.reviews import SCRIPT, follow, proposed, said, start, with_codebook
from tests.support.scripted_model import AFTER, IN, ScriptedModel
from tests.support.stand_in import StandIn

COMMAND = ("review", "study.md", "--exposure", "X", "--outcome", "Y")
LOG = Path("study.confsel.jsonl")


@pytest.fixture
def begun(confsel, file):
    file("study.md", "A study of smokng.")
    file("book.csv", "name,label\nage,Age\nsex,Sex\n")
    confsel(*COMMAND, typed=["none All is covered."])


def amendments():
    return [each.event for each in verify_log(LOG)[0].history.amendments]


def test_a_reason_is_needed_and_may_be_piped(confsel, begun):
    refused = confsel("review", LOG, "--codebook", "book.csv")
    assert (refused.code, "--reason" in refused.err, amendments()) == (2, True, [])
    confsel("review", LOG, "--codebook", "book.csv", typed=["The data came."])
    [event] = amendments()
    assert (event.reason, event.by.kind, event.files) == ("The data came.", "script", ("book.csv",))


def test_a_report_is_never_saved_over_the_new_description(confsel, begun, file):
    confsel("review", LOG, "--description", file("new.md", "Of smoking."), "--reason", "A typo.")
    file("new.md", "Edited since.")
    assert confsel("report", LOG, "-o", "new.md").code == 2
    assert Path("new.md").read_text() == "Edited since."


def test_the_starting_command_amends_and_then_knows_the_log(confsel, begun, file):
    file("study.md", "A study of smoking.")
    assert "--reason" in confsel(*COMMAND, "--log", LOG).err
    confsel(*COMMAND, "--reason", "A typo.")
    assert f"Resuming {LOG}" in confsel(*COMMAND).err
    assert (len(amendments()), list(Path().glob("*.jsonl"))) == (1, [LOG])


def test_the_advice_to_add_a_reason_works_though_a_new_log_was_opened(confsel, begun, file):
    file("study.md", "A study of smoking.")
    assert "add --reason" in confsel(*COMMAND).err
    confsel(*COMMAND, "--reason", "A typo.")
    assert [event.reason for event in amendments()] == ["A typo."]
    assert f"Resuming {LOG}" in confsel(*COMMAND).err


def test_a_second_reviewer_cannot_amend(confsel, begun):
    done = confsel("review", LOG, "--second", "--codebook", "book.csv")
    assert (done.code, "cannot amend" in done.err) == (2, True)


@pytest.fixture
def earlier(tmp_path):
    frailty = said("frailty", measured="no")
    model = ScriptedModel(judged={"age": IN, "stay": AFTER}, outside=[frailty])
    with StandIn(model) as server:
        choice = ModelChoice("m", base_url=server.url)
        with start(tmp_path, with_codebook("age", "stay", "Y"), model=choice, screens=1) as review:
            follow(review)
            return review.log.path


def test_rows_carry_over_to_another_outcome_without_the_earlier_file(confsel, earlier):
    last = verify_log(earlier)[0].entries[-1].hash
    confsel("review", "--from", earlier, "--outcome", "Z", "--log", "z.jsonl")
    earlier.unlink()
    with Review.open(Path("z.jsonl"), SCRIPT) as review:
        review.attach(None)
        rows = {row.headline: row for row in proposed(review).rows}
        age = rows["age"]
        assert (review.state.ends, review.state.account.variables) == (("X", "Z"), {})
        assert (age.source.kind, age.source.hash, age.source.models) == ("review", last, ("m",))
        assert (age.row.order, age.row.on_outcome, age.row.why_outcome) == ("before", "unknown", "")
        assert (rows["stay"].row.role, review.card.unsorted) == ("consequence", ["Y"])
        while (card := proposed(review)).suggested:
            review.confirm(card.suggested)
        offered = [offer.proposed.row for offer in review.state.history.offers.values()]
        assert not any(isinstance(row, NothingRow) for row in offered)
        [aside] = (row for row in offered if isinstance(row, AsideRow))
        assert (aside.strength, "Small." in aside.reason) == ("unknown", False)
        assert (card.unsorted, review.result.sets) == (["Y"], ())
        quote = Credits(review.state).quote(
            review.state.account.concepts["age"].measured_by, "About age."
        )
        assert (quote.author.kind, quote.author.name) == ("model", age.source.models[0])


def test_order_does_not_carry_over_to_another_exposure(confsel, earlier):
    confsel("review", "--from", earlier, "--exposure", "W", "--log", "w.jsonl")
    with Review.open(Path("w.jsonl"), SCRIPT) as review:
        review.attach(None)
        rows = {row.headline: row.row for row in proposed(review).rows}
    age = rows["age"]
    assert (age.order, age.doubtful, age.why_exposure) == ("unknown", True, "")
    assert (age.on_outcome, "stay" in rows) == ("likely", False)


def test_a_model_screens_the_rest_and_closes_the_search(confsel, earlier, file):
    text = file("z.md", "About Z.")
    confsel("review", "--from", earlier, "--outcome", "Z", "--description", text)
    model = ScriptedModel(judged={"Y": AFTER})
    with StandIn(model) as server, Review.open(Path("z.confsel.jsonl"), SCRIPT) as review:
        review.attach(choose_proposer(review.state.study, ModelChoice("n", base_url=server.url)))
        assert (follow(review).sets, review.state.study.description) == (({"age"},), "About Z.")
        assert model.asked == ["another_outcome", "screen", "causes", "second_look"]


def test_a_cause_that_a_new_codebook_lacks_is_shown_to_be_matched(confsel, earlier, file):
    book = file("book.csv", "name,label\nyears,Age\nsex,Sex\n")
    confsel("review", "--from", earlier, "--outcome", "Z", "--codebook", book)
    with Review.open(Path("z.confsel.jsonl"), SCRIPT) as review:
        review.attach(None)
        assert proposed(review).rows[0].refusal == "Say which codebook variables measure “age”."


def test_resuming_says_when_the_earlier_review_has_changed_since(confsel, earlier):
    command = ("review", "--from", earlier, "--outcome", "Z")
    confsel(*command)
    assert "before it changed" not in confsel(*command).err
    confsel("review", earlier, typed=["rule-out age"])
    assert "before it changed" in confsel(*command).err


def test_a_note_that_rows_share_is_said_once(confsel, tmp_path):
    names = ["a", "b", "c", "d"]
    with StandIn(ScriptedModel(judged=dict.fromkeys(names, IN))) as server:
        choice = ModelChoice("m", base_url=server.url)
        with start(tmp_path, with_codebook(*names), model=choice, screens=1) as review:
            follow(review)
    done = confsel("review", "--from", review.log.path, "--outcome", "Z", typed=["show 2"])
    table, row = " ".join(done.out.split()).split("> show 2")
    assert table.count("Not carried over: whether it affects this outcome.") == 1
    assert table.count("Earlier") == table.count("Rows 1-4: Earlier: proposed by") == 1
    assert "Earlier, as row" in row


def test_from_needs_another_end(confsel, earlier):
    assert "Name another outcome" in confsel("review", "--from", earlier).err


def test_the_hints_after_an_amendment_name_each_variable_once(confsel, file):
    book = file("book.csv", "name,label\nage,Age\nsex,Sex\n")
    confsel("review", "--exposure", "X", "--outcome", "Y", "--codebook", book, typed=["in age sex"])
    file(book, "name,label\nbmi,Body mass\nedu,Schooling\n")
    done = confsel("review", LOG, "--codebook", book, "--reason", "Another extract.")
    assert "add (say what measures “age”) · add sex ·" in done.out
