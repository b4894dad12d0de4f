"""The command as a process: its version, its options, its standard input and its end."""

import re
import signal
import subprocess
import sys
from importlib.metadata import version
from pathlib import Path

import pytest
import typer

from confsel.agent.cli import app, main
from confsel.agent.cli.given_options import Given
from confsel.agent.review.verify import load_state

DEMO = [sys.executable, "-m", "confsel.agent.cli", "demo"]
PIPES = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL}


def test_the_version_is_shown(confsel):
    done = confsel("--version")
    assert (done.code, done.out) == (0, f"confsel {version('confsel')}\n")


@pytest.mark.parametrize(
    ("option", "companions"),
    [("--model", {"--max-reply-tokens", "--temperature"}), ("--name-column", {"--header-row"})],
)
def test_options_that_belong_together_come_together(option, companions):
    commands = typer.main.get_command(app).commands.values()
    flags = [{flag for each in command.params for flag in each.opts} for command in commands]
    assert {companions <= each for each in flags if option in each} == {True}


def test_the_models_options_reach_its_choice():
    choice = Given(model="m", max_reply_tokens=900, temperature="none").choice
    assert (choice.model, choice.max_reply_tokens, choice.temperature) == ("m", 900, "none")


def test_the_demo_takes_piped_answers_as_scripted(confsel):
    done = confsel("demo", "--json", typed=["reject 1 Too weak.", "confirm 2"])
    rulings = load_state(Path(done.json["log"]))[0].rulings
    assert [(r.action, r.by.kind) for r in rulings] == [("reject", "script"), ("confirm", "script")]


def test_a_blank_line_is_no_answer_to_the_demo(confsel):
    done = confsel("demo", "--json", typed=[""])
    assert (done.json["status"], done.json["log"]) == ("sufficient", None)


def test_the_demo_gives_up_on_an_idle_pipe(tmp_path):
    with subprocess.Popen([*DEMO, "--json"], cwd=tmp_path, **PIPES) as process:
        assert process.wait(60) == 0
        assert b'"status": "sufficient"' in process.stdout.read()


@pytest.mark.skipif(sys.platform == "win32", reason="needs signals")
def test_a_review_that_is_told_to_end_leaves_no_lock_file(tmp_path):
    with subprocess.Popen(DEMO, cwd=tmp_path, **PIPES) as process:
        process.stdin.write(b"help\n")
        process.stdin.flush()
        process.stdout.readline()
        assert (tmp_path / ".demo.confsel.jsonl.lock").exists()
        process.terminate()
        process.stdout.read()
    assert process.returncode == 128 + signal.SIGTERM
    assert [path.name for path in tmp_path.iterdir()] == ["demo.confsel.jsonl"]


def test_closed_input_is_as_good_as_empty(confsel, monkeypatch):
    monkeypatch.setattr(sys, "argv", ["confsel", "review", "--exposure", "X", "--outcome", "Y"])
    monkeypatch.setattr(sys, "stdin", None)
    with pytest.raises(SystemExit) as stop:
        main()
    assert stop.value.code == 0


@pytest.mark.parametrize("command", ["", *typer.main.get_command(app).commands])
def test_help_names_no_python_type_and_cuts_no_summary_short(confsel, command):
    done = confsel(*command.split(), "--help")
    options = done.out.partition("Options:")[2]
    assert (done.code, re.findall(r"<(?:str|path|list|int|float)|\w\.\.\.\n", options)) == (0, [])


@pytest.mark.parametrize("arguments", [["--version"], ["--help"], ["variables", "book.csv"]])
def test_a_light_command_loads_nothing_heavy(tmp_path, arguments):
    (tmp_path / "book.csv").write_text("name,label\nage,Age\n")
    command = [sys.executable, "-X", "importtime", "-m", "confsel.agent.cli", *arguments]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=True)
    loaded = set(re.findall(r"\| +(\w+)$", done.stderr, re.M))
    heavy = {"openai", "networkx", "fastapi", "docx", "openpyxl", "pandas", "prompt_toolkit"}
    assert ("typer" in loaded, loaded & heavy) == (True, set())
