"""No message in the browser names an option of the command line."""

import ast
import html
import re
from pathlib import Path

import pytest

from confsel.agent.web.option_words import in_page_words
from tests.support.stand_in import completion, script
from tests.web.visitor import MODEL, Visitor, words

AGENT = Path(__file__).parents[2] / "agent"
NEVER_ON_A_PAGE = ("cli/", "terminal/", "evaluate/", "report/", "web/server.py", "web/option_words")
OPTION = re.compile(r"(?<![\w-])--[a-z]{2}")


def texts(node):
    """Every string but the docstrings. The one option that is put together is --max-…s."""
    if isinstance(node, ast.JoinedStr):
        text = "".join(p.value if isinstance(p, ast.Constant) else "…" for p in node.values)
        yield from {text.replace("--max-…s", f"--max-{unit}s") for unit in ("call", "token")}
    elif isinstance(node, ast.Constant) and isinstance(node.value, str):
        yield node.value
    elif not (isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)):
        for child in ast.iter_child_nodes(node):
            yield from texts(child)


MESSAGES = [
    text
    for path in sorted(AGENT.rglob("*.py"))
    if not path.relative_to(AGENT).as_posix().startswith(NEVER_ON_A_PAGE)
    for text in texts(ast.parse(path.read_bytes()))
    if OPTION.search(text)
]


def test_every_option_in_every_message_has_words_for_a_page():
    assert len(MESSAGES) > 20
    assert [text for text in map(in_page_words, MESSAGES) if OPTION.search(text)] == []


def test_each_field_that_those_words_name_is_on_the_start_page(visitor):
    def quoted(text):
        return set(re.findall("“(.*?)”", text))

    named = set().union(*(quoted(in_page_words(text)) - quoted(text) for text in MESSAGES))
    page = visitor.get(visitor.url)
    assert {"Encoding", "Model settings"} <= named
    assert [label for label in named if f">{label}" not in html.unescape(page.text)] == []
    assert not OPTION.search(words(page))


@pytest.mark.parametrize(
    "text",
    ["It said “raise --timeout”.", 'Column "a --sheet" is empty.', "a--sheet.csv", "--sheets"],
)
def test_other_people_s_text_is_left_alone(text):
    assert in_page_words(text) == text


@pytest.mark.parametrize("headers", [{}, {"Accept": "application/json"}])
def test_a_refusal_names_the_field(visitor, headers):
    files = {"description": ("a.txt", "é".encode("cp1252"))}
    headers = headers | {"Origin": visitor.origin}
    said = words(visitor.post(f"{visitor.url}start", files, headers, reviewer="A", encoding="x"))
    assert ("“Encoding”" in said, "--" in said) == (True, False)


def test_so_do_notes_and_differences_while_the_user_s_own_words_stay(visitor):
    visitor.start(required="age")
    files = {"codebook": ("vars.csv", "name,label\nage,Âge --sheet\nsex,Sex\n".encode("cp1252"))}
    page = visitor.post(f"{visitor.url}start", files, reviewer="A", exposure="X", outcome="Y")
    assert "use “Encoding”" in words(page)
    assert "“Keep in every set” was “age”" in words(page)
    assert re.findall(r"\S+ --\S+", words(page)) == ["Âge --sheet"]


def test_so_does_a_model_s_failure_on_a_card(serve):
    visitor = Visitor(serve(script(completion("{", finish_reason="length"))))
    visitor.start(**MODEL)
    said = words(visitor.card())
    assert ("Raise “Longest reply”" in said, OPTION.search(said)) == (True, None)
