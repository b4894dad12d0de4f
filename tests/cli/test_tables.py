"""Deciding a table in the terminal, and accounting for every variable."""

from pathlib import Path

import pytest

from confsel.agent.proposers.choice import ModelChoice
from confsel.agent.review.verify import load_state
from tests.support.reviews import proposed, said, start, with_codebook
from tests.support.scripted_model import AFTER, IN, MAYBE_IN, MAYBE_OUT, ScriptedModel
from tests.support.stand_in import StandIn

LOG = "review.jsonl"
JUDGED = {
    "pulse": MAYBE_IN,
    "urine": MAYBE_OUT,
    "age": IN,
    "sex": IN,
    "edu": IN | {"name": "social position"},
    "income": IN | {"name": "social position"},
    "stay": AFTER | {"name": "course in hospital"},
    "cost": AFTER | {"name": "course in hospital"},
}
LONG = "It changes how often physicians choose the treatment, and how the illness then runs."


def rulings():
    return {ruling.row.headline: ruling for ruling in load_state(Path(LOG))[0].rulings}


def members(done):
    return {each["name"] for each in done.json["variables"] if each["in_set"]}


@pytest.fixture
def propose(tmp_path):
    """Leaves a log at a proposed card, after confirming `cards` whole."""

    def leave(model, study, cards=0, **settings):
        with StandIn(model) as server:
            choice = ModelChoice(model="stand-in", base_url=server.url)
            with start(tmp_path, study, model=choice, **settings) as review:
                for _ in range(cards):
                    review.confirm(proposed(review).suggested)
                proposed(review)

    return leave


@pytest.fixture
def screen(confsel, propose):
    """Rows 1-2 are doubtful, 3-5 in, and the rest out."""
    propose(ScriptedModel(JUDGED), with_codebook(*JUDGED, "badge"), screens=1)
    return lambda *typed: confsel("review", LOG, "--json", typed=typed)


@pytest.fixture
def alone(confsel, file):
    def run(names, *typed):
        codebook = file("v.csv", "name,label\n" + "".join(f"{n},About {n}\n" for n in names))
        ends = "--exposure", "X", "--outcome", "Y"
        return confsel("review", *ends, "--codebook", codebook, "--log", LOG, "--json", typed=typed)

    return run


def test_doubts_lead_the_table_under_the_question_that_settles_them(screen):
    shown = screen().err
    marks = "Doubtful (2)", "Only you can settle", "” settled before", "In (3)", "Out (", "badge"
    assert [shown.index(mark) for mark in marks] == sorted(shown.index(mark) for mark in marks)


def test_a_line_of_choices_is_one_save_that_logs_which_were_a_group(screen):
    done = screen("confirm in; in 2; out pulse as mediator: taken later; in truth; unsure sex")
    assert "is called “truth”" in done.err
    assert rulings() == {}
    done = screen("confirm in; in 2; out pulse as mediator: taken later; on day 2; unsure sex")
    saved = rulings()
    assert len({ruling.seq for ruling in saved.values()}) == 1
    assert {name for name, r in saved.items() if r.together} == {"age", "social position"}
    pulse = saved["pulse"]
    assert (pulse.row.role, pulse.reason) == ("consequence", "taken later; on day 2")
    assert members(done) == {"urine", "age", "sex", "edu", "income"}


@pytest.mark.parametrize("line", ["in 1 out 2", "in 1, out 2", "in PULSE; out urine;"])
def test_choices_can_be_joined_in_the_usual_ways(screen, line):
    screen(line)
    assert {name: r.row.included for name, r in rulings().items()} == {
        "pulse": True,
        "urine": False,
    }


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("", "Nothing was recorded"),
        ("in", "Say which rows"),
        ("in 99", "no row 99"),
        ("in agee", "Did you mean “age”"),
        ("unsure agee", "Did you mean “age”"),
        ("out 2 too weak", "after a colon"),
        ("in my view age matters", "No row or variable"),
        ("in 1; out 1", "two choices"),
        ("in 1 as collider", "why a row is out"),
        ("out 1 as nonsense", "Choose one of"),
        ("out rest", "Nothing is left"),
        ("in matches", "Nothing is left"),
        ("reject 7 It matters.", "left out already"),
        ("done with that", "Nothing was recorded"),
    ],
)
def test_a_line_that_is_not_wholly_understood_saves_nothing(screen, line, words):
    done = screen(line)
    assert (done.code, words in " ".join(done.err.split()), rulings()) == (2, True, {})


def test_unsure_keeps_a_row_on_its_side_and_marks_it(screen):
    done = screen("unsure 3 No date.", "confirm all")
    age = next(each for each in done.json["variables"] if each["name"] == "age")
    assert (age["in_set"], age["doubtful"], age["reason"]) == (True, True, "No date.")


def test_exclusions_are_confirmed_or_overturned_by_name_after_the_end(screen):
    listed = screen("confirm doubtful in", "none All is covered.", "variables undecided").err
    assert listed.count("model alone") == 3
    done = screen("confirm badge", "in cost: billed at entry", "none Still covered.")
    assert "biases the estimate" in " ".join(done.err.split())
    decided = {each["name"]: each["decided_by"] for each in done.json["variables"]}
    assert (decided["badge"], decided["cost"], decided["stay"]) == ("script", "script", None)
    assert ("cost" in members(done), "stay" in members(done)) == (True, False)


def test_changing_a_decided_row_later_asks_why(screen):
    screen("confirm all", "out age", "All are of one age.")
    assert rulings()["age"].amendment == "All are of one age."


def test_with_no_model_a_variable_keeps_its_number_while_the_list_is_sorted(alone):
    names = "id", "age", "sex", "lab1", "lab2", "stay"
    done = alone(names, "in 3", "in 2", "show lab", "in matches", "out 6 as consequence; out rest")
    assert members(done) == {"age", "sex", "lab1", "lab2"}
    assert rulings()["stay"].row.role == "consequence"
    assert done.err.count("About stay") == 1


def test_a_name_is_told_from_numbers_and_keywords(alone):
    names = "age", "age1", "30 day count", "in hospital", "rest", "ratio: a", "other"
    done = alone(names, 'in age 2 30 day count, in hospital "rest" ratio: a')
    assert members(done) == set(names) - {"other"}


def test_a_huge_codebook_comes_a_page_at_a_time(alone):
    shown = alone([f"v{n}" for n in range(10_000)], "more", "variables").err
    assert ("About v79" in shown, "About v80" in shown) == (True, False)
    assert len(shown.splitlines()) < 200


@pytest.mark.parametrize("width", [40, 80, 120])
def test_a_real_sized_card_is_short_and_its_members_are_listed_only_on_demand(
    confsel, propose, monkeypatch, width
):
    monkeypatch.setenv("COLUMNS", str(width))
    names = [f"organ system {letter} at presentation" for letter in "abcdefghijklmnopqrstuvw"]
    effects = [{"on": end, "why": LONG} for end in "XY"]
    causes = [said(name, meaning=LONG * 2, effects=effects) for name in names]
    propose(ScriptedModel(cards=[causes]), with_codebook())
    table = confsel("review", LOG)
    assert len((table.out + table.err).split()) <= 1000
    assert max(map(len, table.out.splitlines())) <= max(width, 60)

    after = confsel("review", LOG, typed=["confirm all"]).out.partition("> confirm all\n")[2]
    assert after.startswith("Saved 23 rows: 23 in (logged as a")
    assert "organ" not in after
    assert confsel("review", LOG, typed=["show set"]).out.count("organ system") == 23


def test_leaving_a_cause_out_of_a_table_of_causes_asks_for_a_reason(confsel, propose):
    propose(ScriptedModel(cards=[[said(f"cause {n}") for n in "abcdefg"]]), with_codebook())
    confsel("review", LOG, typed=["out 2; confirm all", "Too weak."])
    assert (rulings()["cause b"].action, rulings()["cause b"].reason) == ("reject", "Too weak.")
    assert len(rulings()) == 7


def test_members_are_trimmed_on_one_card(alone):
    sorting = "in 1-4", "none All is covered."
    done = alone("abcd", *sorting, "trim", "in a b; out rest", "none These two suffice.")
    assert done.json["sets"] == [["a", "b"]]


def test_the_demos_ending_says_why_smoking_is_not_needed(confsel):
    ending = " ".join(confsel("demo").out.split())
    assert "“smoking”. It affects both, but all of its effect on “PPI use” passes through" in ending
