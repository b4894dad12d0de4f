"""The manual's commands and examples are run, and its references are kept true."""

import doctest
import importlib
import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest
import typer

from confsel.agent.cli import app
from confsel.agent.terminal.commands import Commands

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", ROOT / "cassettes/README.md", *sorted(ROOT.glob("docs/*.md"))]
SOURCES = sorted(path for top in ("agent", "core") for path in (ROOT / top).rglob("*.py"))
WITH_EXAMPLES = [path for path in SOURCES if b">>> " in path.read_bytes()]
BLOCK = re.compile(r"```(\w+)\n(.*?)```", re.DOTALL)
MERGED = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}


def page(name):
    return (ROOT / "docs" / name).read_text("utf-8")


def anchors(path):
    """The names that GitHub gives to a page's headings."""
    headings = re.findall(r"^#+ (.+)", path.read_text("utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_the_guides_terminal_session_does_what_it_says(tmp_path):
    commands = 0
    for language, text in BLOCK.findall(page("guide.md")):
        for step in text.split("$ confsel ")[1:] if language == "console" else ():
            arguments, *lines = step.splitlines()
            typed = "".join(f"{line[2:]}\n" for line in lines if line.startswith(">"))
            command = [sys.executable, "-m", "confsel.agent.cli", *shlex.split(arguments)]
            done = subprocess.run(command, cwd=tmp_path, input=typed, encoding="utf-8", **MERGED)
            said = " ".join(done.stdout.split())
            assert done.returncode == 0, said
            # Piped answers are echoed, so each must come at its place among the rest.
            for line in filter(None, (" ".join(line.lstrip(">").split()) for line in lines)):
                _, found, said = said.partition(line)
                assert found, (line, done.stdout)
            commands += 1
    assert commands == page("guide.md").count("\n$ ") > 0


def test_the_guides_buttons_and_tabs_exist():
    web = ROOT / "agent/web"
    files = [*web.glob("*.py"), *web.glob("templates/*.html")]
    # A template may finish a label in an expression, as in `Reply{{ " and keep" if ... }}`.
    source = "".join(path.read_text("utf-8") for path in files).replace('{{ "', "")
    names = re.findall(r"\*\*(.+?)\*\*", " ".join(page("guide.md").split()))
    assert names
    for name in names:
        label = re.sub(r"\d+", "{{[^}]+}}", re.escape(name))
        assert re.search(rf'[>"]{label}(?:[<":]| ?{{)', source), name


def test_the_python_examples_run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    examples = [text for language, text in BLOCK.findall(page("python.md")) if language == "python"]
    for example in examples:
        exec(example, {})
    assert len(examples) == 2


@pytest.mark.parametrize("path", WITH_EXAMPLES, ids=lambda path: path.name)
def test_the_docstrings_examples_run(path):
    name = ".".join(("confsel", *path.relative_to(ROOT).with_suffix("").parts))
    failed, attempted = doctest.testmod(importlib.import_module(name))
    assert attempted > failed == 0


def test_every_terminal_command_is_documented():
    documented = set(re.findall(r"`([a-z-]+)[ `]", page("terminal.md")))
    assert set(Commands.names()) <= documented


@pytest.mark.parametrize("path", PAGES, ids=lambda path: path.name)
def test_a_pages_options_and_links_exist(path):
    text = path.read_text("utf-8")
    commands = typer.main.get_command(app).commands
    for name, rest in re.findall(r"confsel ([a-z]+)((?: +[^\s`|#]+)*)", text):
        if name in commands:
            known = {o for p in commands[name].params for o in (*p.opts, *p.secondary_opts)}
            assert set(re.findall(r"--[a-z-]+", rest)) <= known | {"--help"}, rest
    for name, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", text):
        target = path.parent / name if name else path
        assert target.exists(), name
        assert not anchor or anchor in anchors(target), f"{name}#{anchor}"
