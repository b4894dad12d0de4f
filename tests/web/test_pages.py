"""Each feature of the pages, over plain HTTP."""

import re

import pytest

from confsel.agent.cards.variables import Variable
from confsel.agent.log.entries import Called
from confsel.agent.report.formats import FORMATS
from confsel.agent.review.draft import DRAFTER, run_draft
from tests.support import reviews
from tests.support.reviews import causes_reply, said, second_look_reply
from tests.support.stand_in import completion, error, script
from tests.web.driving import model_of
from tests.web.visitor import MODEL, Visitor, keys_of, logged, value, words

CODEBOOK = {"codebook": ("vars.csv", b"name,label\nage_y,Age in years\nsmk,Smoking status\n")}
M_BIAS = "dag { A -> X; A -> M; B -> M; B -> Y; X -> Y }"


def test_what_will_be_sent_is_said_before_any_call_also_on_resuming(serve, tmp_path):
    visitor = Visitor(serve(model_of()))
    reviews.start(tmp_path).close()
    for path in ("start", "reviews/review.jsonl/resume"):
        plan = visitor.post(visitor.url + path, text="Two words", reviewer="Reviewer A", **MODEL)
        assert f"to stand-in at {serve.model.url}" in words(plan)
    visitor.get(f"{visitor.url}reviews/review.jsonl")
    assert not serve.model.requests


def test_uploads_are_read_with_the_options_given_and_shown(visitor):
    files = {"codebook": ("vars.csv", "kod|opis\nwiek|Wiek w latach, żywi\n".encode("cp1250"))}
    options = {"encoding": "cp1250", "separator": "|", "name_column": "kod", "label_column": "opis"}
    plan = visitor.post(f"{visitor.url}start", files, text="A study", reviewer="A", **options)
    assert "wiek Wiek w latach, żywi" in words(plan)


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"reviewer": " "}, "Give your name"),
        ({"exposure": ""}, "Give a study description"),
        ({"proposer": "paste"}, "Give the model's name"),
        (MODEL, "OPENAI_API_KEY is not set"),
        ({"text": "One", "files": {"description": ("a.txt", b"Two")}}, "not both"),
        ({"files": {"diagram": ("a.dagitty", b"dag { X -> Y -> X }")}}, "cycle"),
    ],
)
def test_a_start_that_cannot_work_says_why_and_leaves_no_log(visitor, tmp_path, fields, message):
    assert message in words(visitor.start(**fields))
    assert not list(tmp_path.glob("*.jsonl"))


def test_the_first_card_asks_for_a_missing_exposure(visitor, tmp_path):
    visitor.start(text="Does X change Y?", exposure="")
    assert visitor.get(f"{visitor.review}/result").is_success
    visitor.act("add", kind="frame", exposure="X", outcome="Y", population="Adults")
    assert logged(tmp_path).study.population == "Adults"


def test_every_row_says_who_wrote_it(serve, tmp_path):
    visitor = Visitor(serve(model_of([said("age"), said("sex")])))
    visitor.start_without_screen(tmp_path, **MODEL)
    assert "age Model: stand-in" in words(visitor.card())
    assert "income Reviewer’s own Added: Reviewer A" in words(visitor.add_cause("income"))


def test_a_set_can_be_trimmed_and_its_alternatives_found(visitor):
    visitor.start_diagram("dag { C -> B -> X -> Y; C -> Y }")
    assert "Look for alternatives" in words(visitor.finish())
    visitor.act("trim")
    assert "not proven minimal" not in words(visitor.finish())
    visitor.act("alternatives")
    assert set(
        re.findall(r"Set \d (?:the main set; )?proven minimal (\w)", words(visitor.finish()))
    ) == {"B", "C"}


def test_nothing_to_adjust_does_not_look_like_no_set(visitor):
    visitor.start()
    empty = words(visitor.say_nothing())
    visitor.act("undo")
    visitor.add_cause("frailty", measured="no")
    stuck = words(visitor.say_nothing())
    assert "Nothing needs adjusting" in empty
    assert "No sufficient set exists" in stuck
    assert "Answers that stand in the way" in stuck


def test_a_stuck_cause_can_be_set_aside_after_all(visitor):
    visitor.start()
    visitor.add_cause("frailty", measured="no")
    assert "/rows/3.1" in visitor.say_nothing().text
    assert "Set it aside" in words(visitor.act("reject", row="3.1", reason="It is weak."))


def test_setting_a_cause_aside_makes_the_result_conditional(visitor):
    visitor.start()
    visitor.add_cause("frailty", measured="no")
    visitor.act("add", kind="aside", reason="Mild here.", strength="weak", direction="upward")
    text = words(visitor.say_nothing())
    assert "except through “frailty” (judged weak)" in text
    assert "Set aside frailty Mild here." in text


def test_an_unsure_card_ends_open_and_can_be_settled_later(visitor):
    visitor.start()
    assert "Open: no set is proven" in words(visitor.act("skip", reason="Ask a clinician."))
    assert "Give a reason" in words(visitor.act("edit", row="2.1", reason="None."))
    assert "Nothing needs" in words(
        visitor.act("edit", row="2.1", reason="None.", amendment="Asked.")
    )


def test_a_failed_check_shows_its_path_and_can_be_repaired(visitor):
    visitor.start_diagram(M_BIAS, aim="check", adjust="M")
    failed = words(visitor.finish())
    assert "X ← A → M ← B → Y" in failed
    assert "Repair the set" in failed
    visitor.act("repair")
    assert "A sufficient set was found" in words(visitor.finish())


def test_a_check_defaults_to_the_diagrams_marks(visitor):
    visitor.start_diagram("dag { C [adjusted]; C -> X -> Y; C -> Y }", aim="check")
    assert "The set passes the audit" in words(visitor.finish())


def test_variables_can_be_ruled_out_and_released(visitor, tmp_path):
    visitor.start_diagram("dag { C -> B -> X -> Y; C -> Y }", forbidden="C")
    assert "Adjust for" in words(visitor.finish())
    assert logged(tmp_path).result.sets == ({"B"},)
    visitor.act("constrain", required="C\r\n", forbidden="")
    visitor.finish()
    assert "C" in logged(tmp_path).result.sets[0]


def test_a_rename_can_be_undone_and_redone(visitor):
    visitor.start()
    visitor.add_cause("age")
    visitor.act("rename", old="age", new="age at entry")
    assert "alike in “age”" in words(visitor.act("undo"))
    assert "alike in “age at entry”" in words(visitor.act("redo"))


def test_a_pair_that_is_not_open_cannot_be_picked(visitor):
    visitor.start()
    visitor.add_cause("age")
    visitor.act("pair", one="X", other="Y")
    visitor.say_nothing()
    assert "not open" in words(visitor.act("pair", one="X", other="Y"))


def test_naming_a_known_variable_keeps_its_description(visitor, tmp_path):
    visitor.start()
    visitor.add_cause("pills", meaning="Repeat medicines.")
    visitor.add_cause("frailty", measured="no")
    visitor.act("add", kind="route", toward="X", **dict(Variable(name="Pills"), columns=""))
    state = logged(tmp_path)
    assert state.rulings[-1].row.via == (Variable(name="pills"),)
    assert state.account.variables["pills"].meaning == "Repeat medicines."


def test_a_near_duplicate_is_offered_for_merging(serve, tmp_path):
    visitor = Visitor(serve(model_of([said("smoking"), said("smoking status"), said("age")])))
    visitor.start_without_screen(tmp_path, **MODEL)
    visitor.card()
    assert "Merge with smoking" in words(visitor.act("confirm", row="3.1"))
    visitor.act("merge", row="3.2", into="smoking")
    assert list(logged(tmp_path).account.variables) == ["smoking"]


def test_columns_are_checked_and_the_rest_can_be_swept(visitor, tmp_path):
    visitor.start(files=CODEBOOK)
    assert "no variable “age”" in words(visitor.add_cause("age", columns="age"))
    visitor.add_cause("age", columns="AGE_Y")
    assert "the 1 variable never considered" in words(visitor.say_nothing())
    assert "smk Smoking status" in words(visitor.act("sweep"))
    assert logged(tmp_path).account.variables["age"].columns == ("age_y",)


def test_a_failed_call_can_be_retried_or_answered_by_hand(serve, tmp_path):
    reply = completion(causes_reply(said("age")), usage=(10, 5))
    visitor = Visitor(serve(script(error(401, "Bad key"), reply)))
    visitor.start_without_screen(tmp_path, **MODEL)
    failed = words(visitor.card())
    assert "Try again" in failed
    assert "Add a cause" in failed
    visitor.act("again")
    assert "2 model calls, 15 tokens" in words(visitor.card())


def test_the_model_can_be_asked_to_think_again(serve, tmp_path):
    visitor = Visitor(serve(script(causes_reply(said("age")), causes_reply(said("income")))))
    visitor.start_without_screen(tmp_path, **MODEL)
    visitor.card()
    visitor.act("again", comment="What about money?")
    assert "About income." in words(visitor.card())
    assert "What about money?" in str(serve.model.requests[-1])


def test_the_likely_next_card_is_fetched_ahead_and_not_asked_twice(serve, tmp_path):
    visitor = Visitor(serve(model_of([said("age")], [said("sex")]), ahead=True))
    visitor.start_without_screen(tmp_path, **MODEL)
    visitor.finish()
    events = [entry.event for entry in logged(tmp_path).entries]
    assert [e.ahead for e in events if isinstance(e, Called)][:2] == [False, True]
    assert len(serve.model.requests) == 4


def test_a_pasted_reply_is_checked_and_counts_only_for_its_own_prompt(visitor, tmp_path):
    visitor.start_without_screen(tmp_path, proposer="paste", paste="Some Chat")
    first = value(visitor.card(), "prompt")
    assert "paste again" in words(visitor.act("paste", prompt=first, reply="Sorry."))
    visitor.act("paste", prompt=first, reply=causes_reply())
    second = value(visitor.card(), "prompt")
    assert visitor.act("paste", prompt=first, reply=second_look_reply()).status_code == 409
    visitor.act("paste", prompt=second, reply=second_look_reply())
    assert "Nothing further Model: Some Chat" in words(visitor.card())
    assert not logged(tmp_path).rulings


def test_a_draft_is_marked_and_reviewing_it_starts_from_its_first_card(visitor, tmp_path):
    with reviews.start(tmp_path, "dag { X [exposure]; Y [outcome]; C -> {X Y} }", DRAFTER) as draft:
        run_draft(draft)
    assert "Unreviewed draft" in words(visitor.get(visitor.url))
    assert "Second reviewer" not in words(visitor.get(f"{visitor.url}reviews/review.jsonl"))
    assert "Card 1" in words(visitor.embark(f"{visitor.url}reviews/review.jsonl/resume"))


def test_a_damaged_log_is_listed_with_its_fault(visitor, tmp_path):
    reviews.start(tmp_path).close()
    log = tmp_path / "review.jsonl"
    log.write_text(log.read_text().replace("Does X", "Does Z"))
    assert "Cannot open" in words(visitor.get(visitor.url))


def test_every_report_and_the_log_can_be_downloaded(visitor, tmp_path):
    visitor.start(title="Étude 1")
    result = visitor.say_nothing()
    for key, format in FORMATS.items():
        assert (f"/report/{key}" in result.text) == (key != "ris")  # It cites nothing.
        disposition = visitor.get(f"{visitor.review}/report/{key}").headers["content-disposition"]
        name = "%C3%A9tude-1" + "-comments" * (key == "xlsx")
        assert disposition == f"attachment; filename*=UTF-8''{name}{format.suffix}"
    [log] = tmp_path.glob("*.jsonl")
    assert visitor.get(f"{visitor.review}/log").content == log.read_bytes()


def test_a_report_is_not_named_as_the_protocol_is(visitor, tmp_path):
    def saved_as(key):
        return visitor.get(f"{visitor.review}/report/{key}").headers["content-disposition"]

    visitor.start(files={"description": ("Protocol.MD", b"Does X change Y?")})
    (tmp_path / "protocol.csv").write_text("Someone's own work")
    assert saved_as("md").endswith("'protocol-report.md")
    assert saved_as("csv").endswith("'protocol-report.csv")
    assert saved_as("html").endswith("'protocol.html")


def test_a_cause_that_leaves_no_set_is_set_aside_from_the_result(visitor, tmp_path):
    visitor.start()
    visitor.add_cause("frailty", measured="no")
    assert "Set “frailty” aside as residual confounding" in words(visitor.say_nothing())
    form = {"cause": "frailty", "strength": "strong", "reason": "It was not recorded."}
    for fault in ({"amendment": ""}, {"cause": "age"}, {"strength": "vast"}, {"reason": ""}):
        assert visitor.act("aside", **form | {"amendment": "No set."} | fault).status_code == 422
        assert logged(tmp_path).result.status == "none_exists"
    visitor.act("aside", amendment="No set exists otherwise.", **form)
    visitor.say_nothing()
    assert "“frailty” (judged strong)" in words(visitor.card())


def test_short_names_can_be_given_before_the_search_ends(visitor):
    assert 'name="do" value="frame"' in visitor.start().text
    assert 'name="do" value="frame"' not in visitor.act("frame").text
    card = visitor.act("add", kind="frame", exposure_short="the pill")
    assert "Effect of the pill on Y" in words(card)


def test_only_a_model_on_a_server_is_said_to_be_asked_ahead(serve):
    visitor = Visitor(serve(model_of(), ahead=True))
    form = {"reviewer": "Reviewer A", "exposure": "X", "outcome": "Y", "paste": "Some Chat"}
    assert "likely next card" in visitor.post(f"{visitor.url}start", **form | MODEL).text
    assert "likely next" not in visitor.post(f"{visitor.url}start", proposer="paste", **form).text


def test_the_rows_of_a_table_can_be_posted_as_any_others_are(visitor, tmp_path):
    visitor.start_diagram("dag { X [exposure]; Y [outcome]; C -> {X Y}; D -> {X Y} }")
    rows = keys_of(visitor.card())
    visitor.act("confirm", row=[rows["C"], rows["D"]])
    assert logged(tmp_path).result.working_set == {"C", "D"}
