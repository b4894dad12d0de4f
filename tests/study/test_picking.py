"""At a terminal, a codebook that is in doubt is shown, and the user picks its columns."""

import io
from functools import partial

import pytest
from rich.console import Console

from confsel.agent.study.codebook import LayoutError, ReadOptions, parse_codebook
from confsel.agent.terminal.picking import read_asking
from confsel.agent.terminal.screen import Screen
from tests.study.builders import workbook

ROWS = [["Titre"], ["Texte", "Nom"], ["Âge [bold]", "age"], ["Pression", "pas"]]


class Typist(Screen):
    def __init__(self, *answers, interactive=True, on_screen=True):
        self.console = Console(file=io.StringIO(), force_terminal=on_screen, color_system=None)
        self.interactive = interactive
        self.answers = list(answers)

    def ask(self, label, default="", completions=()):
        if not self.answers:
            raise EOFError
        return self.answers.pop(0)

    def read(self):
        file = workbook(Lisez=[["Bonjour"]], Liste=ROWS)
        codebook = read_asking(self, ReadOptions(), partial(parse_codebook, file))
        return {column.name: column.label for column in codebook.columns}

    @property
    def shown(self):
        return " ".join(self.console.file.getvalue().split())


def test_the_sheet_header_and_columns_are_asked_for():
    typist = Typist("2", "99", "2", "2", "1")
    assert typist.read() == {"age": "Âge [bold]", "pas": "Pression"}
    assert "Âge [bold]" in typist.shown
    assert '--sheet "Liste" --header-row 2 --name-column 2 --label-column 1' in typist.shown


def test_a_header_of_data_can_be_picked():
    assert list(Typist("2", "2", "0").read()) == ["Texte", "Nom"]


def test_giving_up_leaves_the_error():
    with pytest.raises(LayoutError, match="--header-row"):
        Typist("2").read()


@pytest.mark.parametrize("where", [{"interactive": False}, {"on_screen": False}])
def test_no_row_is_shown_off_a_terminal(where):
    typist = Typist("2", "2", "2", "1", **where)
    with pytest.raises(LayoutError, match="--sheet"):
        typist.read()
    assert not typist.shown


def test_a_header_far_down_is_shown_on_request():
    typist, file = Typist("more", "21", "2", "1"), workbook(Liste=[["Titre"]] * 19 + ROWS)
    codebook = read_asking(typist, ReadOptions(), partial(parse_codebook, file))
    assert ([column.name for column in codebook.columns], "Pression" in typist.shown) == (
        ["age", "pas"],
        True,
    )
