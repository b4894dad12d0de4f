import json
import os
import select
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest

from confsel.agent.review.verify import load_state
from tests.support.graphs import World
from tests.support.scripted_model import IN, ScriptedModel
from tests.support.stand_in import StandIn, error

ALONE = ("review", "--exposure", "X", "--outcome", "Y", "--log", "r.jsonl")
PROMPT_READY = b"\x1b[?2004h"
AGE = ("add", "age", "In years.", "yes", "before", "Older people start.", "Risk rises.")


def rulings(name="r.jsonl"):
    return load_state(Path(name))[0].rulings


def test_with_no_model_the_person_answers_and_is_told_how_to_connect_one(confsel):
    done = confsel(*ALONE, "--json", typed=[*AGE, "none All is covered."])
    assert done.json["sets"] == [["age"]]
    assert "--model NAME" in done.err


def test_piped_answers_are_logged_as_scripted(confsel):
    done = confsel(*ALONE, "--reviewer", "Reviewer A", typed=["none All is covered."])
    assert [ruling.by.kind for ruling in rulings()] == ["script"]
    assert "SCRIPTED" in done.out


def test_a_bare_enter_confirms_nothing(confsel, file):
    diagram = file("d.dagitty", World("A>X A>Y").dagitty())
    done = confsel("review", "--diagram", diagram, "--log", "r.jsonl", typed=[""])
    assert ("Nothing was recorded" in done.err, rulings()) == (True, [])


def test_quitting_and_resuming_repeats_no_question(confsel, file):
    command = ("review", "--diagram", file("d.dagitty", World("A>X A>Y").dagitty()))
    stopped, resumed = confsel(*command, typed=["confirm 1", "quit"]), confsel(*command)
    assert "Still open across the cut: X – Y; A – Y" in stopped.out
    assert ("Card 1" in resumed.out, "Card 2" in resumed.out) == (False, True)


def test_the_first_set_leads_to_trimming_and_alternatives(confsel, file):
    diagram = file("d.dagitty", World("B>X B>Y C>B C>X D>B D>Y").dagitty())
    command = ("review", "--diagram", diagram, "--json")
    assert "trim · alternatives" in confsel(*command, typed=["c all"] * 3).err
    done = confsel(*command, typed=["alternatives"])
    while not done.json["complete"]:
        done = confsel(*command, typed=["c all"])
        assert done.code == 0
    assert sorted(done.json["minimal"]) == [["B", "C"], ["B", "D"]]


def test_a_finished_review_is_amended_and_seen_by_a_second_reviewer(confsel):
    confsel(*ALONE, typed=[*AGE, "none All is covered."])
    confsel("review", "r.jsonl", typed=["edit 2.1", "", "At entry.", "", "", "", "", "Clearer."])
    assert (rulings()[0].row.variable.meaning, rulings()[0].amendment) == ("At entry.", "Clearer.")
    second = ("review", "r.jsonl", "--second", "--reviewer", "second script")
    done = confsel(*second, typed=["agree", "dissent", "Diet is missing."])
    assert "1 agreed, 1 dissented" in done.out
    assert "Diet is missing" in confsel("report", "r.jsonl").out


def test_when_no_set_exists_the_cause_can_still_be_set_aside(confsel):
    frailty = ("add", "frailty", "", "no", "", "", "")
    assert "aside frailty" in confsel(*ALONE, typed=[*frailty, "none It acts directly."]).out
    aside = ("aside frailty", "Too strict.", "weak", "up", "", "Few are frail.")
    done = confsel(*ALONE, "--json", typed=[*aside, "none All is covered."])
    assert (done.json["status"], done.json["set_aside"]) == ("conditional", ["frailty"])


def test_a_failed_call_offers_a_retry_or_answering_alone(confsel, monkeypatch):
    model = ScriptedModel({"diet": IN})
    with StandIn(
        lambda body: model(body) if server.requests[1:] else error(401, "Bad key")
    ) as server:
        monkeypatch.setenv("OPENAI_BASE_URL", server.url)
        done = confsel(*ALONE, "--model", "stand-in", "--no-ahead", typed=["again"])
    assert done.out.index("Type again to retry") < done.out.index("It alters the risk.")
    assert rulings() == []


def test_a_pasted_reply_is_validated_and_logged_under_the_stated_name(confsel, file):
    reply = json.dumps(ScriptedModel({"diet": IN}).screen('["diet", ""]'))
    typed = ["Sorry, no.", "END", "Here you are:", reply, "END", "confirm 1"]
    options = "--codebook", file("v.csv", "name,label\ndiet,Diet\n"), "--model-name", "ward chat"
    done = confsel(*ALONE, "--model", "paste", *options, typed=typed)
    calls = load_state(Path("r.jsonl"))[0].calls
    assert [(call.model, bool(call.error)) for call in calls] == [
        ("ward chat", True),
        ("ward chat", False),
    ]
    assert "## Your task" in done.out
    assert done.out.count("The reply is logged") == sum(not call.error for call in calls)
    assert (rulings()[0].source.name, rulings()[0].action) == ("ward chat", "confirm")


def test_a_models_text_is_neither_markup_nor_an_escape_sequence(confsel, monkeypatch):
    hostile = {"name": "[red]diet[/]\x1b[2J", "why_outcome": "One.\n[confirmed] two"}
    with StandIn(ScriptedModel({"diet": IN | hostile})) as server:
        monkeypatch.setenv("OPENAI_BASE_URL", server.url)
        done = confsel(*ALONE, "--model", "stand-in", "--no-ahead")
    assert "[red]diet[/]�[2J" in done.out
    assert "One. [confirmed] two" in done.out


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
def test_at_a_real_terminal_the_demo_is_a_persons_review(tmp_path):
    import pty

    keyboard, terminal = pty.openpty()
    command = [sys.executable, "-m", "confsel.agent.cli", "demo", "--json"]
    environment = os.environ | {"TERM": "dumb", "CONFSEL_REVIEWER": "Reviewer A"}
    streams = {"stdin": terminal, "stderr": terminal, "stdout": subprocess.PIPE}
    process = subprocess.Popen(command, cwd=tmp_path, env=environment, **streams)
    with process, closing(os.fdopen(keyboard)):
        os.close(terminal)
        screen = b""
        while b"history" not in screen:
            screen = b""
            while PROMPT_READY not in screen:
                assert select.select([keyboard], [], [], 60)[0], screen
                screen += os.read(keyboard, 4096)
            os.write(keyboard, b"quit\n" if b"history" in screen else b"confirm all\n")
        result = json.load(process.stdout)
    assert (result["status"], result["reviewed"]) == ("sufficient", True)


def test_a_cancelled_form_changes_nothing(confsel):
    confsel(*ALONE, typed=["add", "frailty", "", "no", "", "", "", "none It acts directly."])
    before = Path("r.jsonl").read_bytes()
    confsel(*ALONE, typed=["aside frailty", "Too strict."])
    assert Path("r.jsonl").read_bytes() == before


@pytest.mark.parametrize(
    ("line", "rejected"),
    [
        ("reject 2 all are robust", ["all are robust"]),
        ("reject 1,2 too weak", ["too weak"] * 2),
        ("reject 1 2 years too early", []),
        ("None of these is a confounder.", []),
    ],
)
def test_prose_is_not_read_as_rows_or_as_a_command(confsel, file, line, rejected):
    diagram = file("d.dagitty", World("A>X A>Y B>X B>Y").dagitty())
    confsel("review", "--diagram", diagram, "--log", "r.jsonl", typed=[line])
    assert [ruling.reason for ruling in rulings()] == rejected


def test_requiring_more_on_resuming_keeps_what_was_required(confsel):
    confsel(*ALONE, "--require", "age")
    done = confsel("review", "r.jsonl", "--require", "sex", "--json")
    assert done.json["working_set"] == ["age", "sex"]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [(("--require", "X"), "cannot be adjusted for"), (("--require", "\udcff"), "not valid text")],
)
def test_bad_options_start_no_log(confsel, file, arguments, words):
    done = confsel("review", file("s.md", "A study."), "--exposure", "X", *arguments)
    assert (done.code, words in done.err, list(Path().glob("*.jsonl"))) == (2, True, [])
