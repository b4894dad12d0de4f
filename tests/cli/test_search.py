import subprocess
import sys

import pytest

from confsel.agent.cli.given_options import split_names
from tests.support.graphs import World
from tests.support.scripted_model import IN, ScriptedModel
from tests.support.stand_in import StandIn, error

M_BIAS = World("A>X A>M B>M B>Y X>D D>Y").dagitty()
FRAME = ("--exposure", "X", "--outcome", "Y")


def test_the_demo_drafts_itself_off_a_terminal(confsel, tmp_path):
    done = confsel("demo", "--json")
    assert (done.code, done.json["status"], done.json["reviewed"]) == (0, "sufficient", False)
    assert "number of medicines" in done.json["sets"][0]
    assert "bundled demo diagram" in done.err
    assert not list(tmp_path.iterdir())


def test_nothing_to_adjust_and_no_set_never_look_alike(confsel, file):
    empty, none = file("a.dagitty", M_BIAS), file("b.dagitty", World("U>X U>Y").dagitty())
    assert "Nothing needs adjusting" in confsel("draft", "--diagram", empty).out
    assert "No sufficient set exists" in confsel("draft", "--diagram", none).out
    results = [confsel("draft", "--diagram", name, "--json") for name in (empty, none)]
    assert [(r.code, r.json["status"], r.json["sets"]) for r in results] == [
        (0, "sufficient", [[]]),
        (0, "none_exists", []),
    ]


def test_variables_can_be_required_and_ruled_out(confsel, file):
    diagram = file("d.dagitty", World("C>B B>X C>Y W>Y").dagitty())
    options = ("--require", "W", "--forbid", "C", "--find", "all", "--json")
    assert confsel("draft", "--diagram", diagram, *options).json["sets"] == [["B", "W"]]


def test_a_budget_ends_an_exponential_search_and_says_so(confsel, file):
    edges = " ".join(f"C{i}>A{i} A{i}>X C{i}>Y" for i in range(12))
    diagram = file("d.dagitty", World(edges).dagitty())
    done = confsel("draft", "--diagram", diagram, "--find", "all", "--max-sets", 3, "--json")
    assert (done.code, len(done.json["sets"]), done.json["complete"]) == (0, 3, False)
    assert "reached its budget" in done.json["message"][-1]
    assert confsel("draft", "--diagram", diagram, "--max-questions", 1).code == 4


@pytest.mark.parametrize(
    ("adjust", "code", "words"),
    [
        ("", 0, "passes"),
        ("A,M", 0, "passes"),
        ("M", 1, "The path X ← A → M ← B → Y is open"),
        ("D", 1, "“D” is affected by the exposure"),
    ],
)
def test_an_audit_gives_a_verdict_in_plain_words(confsel, file, adjust, code, words):
    done = confsel("check", "--diagram", file("d.dagitty", M_BIAS), "--adjust", adjust)
    assert (done.code, words in done.out) == (code, True)


def test_an_audit_takes_the_adjusted_marks_and_repairs_them(confsel, file):
    diagram = file("d.dagitty", M_BIAS.replace("}", "M [adjusted] }"))
    done = confsel("check", "--diagram", diagram, "--repair", "--json")
    assert (done.code, done.json["audit"]["passed"]) == (1, False)
    assert done.json["sets"] in ([["A", "B", "M"]], [["A", "M"]], [["B", "M"]])
    assert confsel("draft", "--diagram", diagram, "--json").json["sets"] == [[]]


def test_a_failed_repair_claims_only_that_no_superset_works(confsel, file):
    diagram = file("d.dagitty", World("U1>X U1>M U2>M U2>Y").dagitty())
    done = confsel("check", "--diagram", diagram, "--adjust", "M", "--repair")
    assert "No sufficient set contains “M”" in done.out


@pytest.mark.parametrize(
    ("text", "arguments", "words"),
    [
        ("dag { X -> Y }", (), "marks no exposure. Choose one with --exposure"),
        ("dag { X [exposure] W [exposure] Y [outcome] }", (), "2 exposures: “X” and “W”"),
        ("dag { smoking -> Y }", ("--exposure", "smokng", "--outcome", "Y"), "mean “smoking”?"),
        ("dag { Y -> X }", FRAME, "wrong way round"),
        ("dag { X -> Y }", (*FRAME, "--forbid", "Z"), "no variable “Z”"),
        ("dag { X -> Y U [latent] }", (*FRAME, "--require", "U"), "unobserved"),
        ("dag { X -> Y }", ("--exposure", "X", "--outcome", "X"), "are both 'X'"),
        ("dag { X -> Y }", (*FRAME, "--log", "d.dagitty"), "will not be overwritten"),
    ],
)
def test_bad_input_is_named_with_exit_2(confsel, file, text, arguments, words):
    done = confsel("draft", "--diagram", file("d.dagitty", text), *arguments)
    assert (done.code, done.out) == (2, "")
    assert words in done.err


def test_names_with_commas_survive():
    known = {"Insurance, Medicare", "Vol. e "}
    typed = ['age, Insurance, Medicare,Vol. e ,"a, b"', "sex"]
    assert split_names(typed, known) == ("age", "Insurance, Medicare", "Vol. e ", "a, b", "sex")


def test_a_failed_draft_exits_3_and_resumes_without_paying_twice(confsel, file, monkeypatch):
    model = ScriptedModel({"age": IN})
    command = ("draft", file("study.md", "A study."), *FRAME, "--model", "stand-in", "--json")
    with StandIn(
        lambda body: error(401, "Bad key") if len(server.requests) == 3 else model(body)
    ) as server:
        monkeypatch.setenv("OPENAI_BASE_URL", server.url)
        failed, resumed = confsel(*command), confsel(*command)
    assert (failed.code, "study.confsel.jsonl" in failed.err) == (3, True)
    assert (resumed.json["sets"], len(server.requests)) == ([["age"]], 5)


def test_no_participants_value_reaches_the_model_or_the_log(confsel, file, monkeypatch, tmp_path):
    rows = "".join(f"Pt{n}Secret,{7100 + n}.25\n" for n in range(30))
    data = ("--codebook", file("data.csv", f"patient,weight\n{rows}"))
    with StandIn(ScriptedModel()) as server:
        monkeypatch.setenv("OPENAI_BASE_URL", server.url)
        done = confsel("draft", file("s.md", "A study."), *FRAME, *data, "--model", "stand-in")
    exposed = f"{server.requests}{(tmp_path / 's.confsel.jsonl').read_text('utf-8')}{done}"
    assert "patient" in str(server.requests)
    assert "Secret" not in exposed
    assert "7101.25" not in exposed


def test_a_draft_keeps_out_of_a_review_of_the_same_study(confsel, file, monkeypatch):
    study = (file("study.md", "A study."), *FRAME)
    confsel("review", *study, typed=["none All is covered."])
    with StandIn(ScriptedModel()) as server:
        monkeypatch.setenv("OPENAI_BASE_URL", server.url)
        done = confsel("draft", *study, "--model", "stand-in", "--json")
    assert done.json["log"] == "study-2.confsel.jsonl"


def test_a_log_is_not_resumed_as_another_study(confsel, file):
    confsel("demo", "--log", "demo.jsonl")
    done = confsel("draft", "--diagram", file("d.dagitty", M_BIAS), "--log", "demo.jsonl")
    assert (done.code, "another study" in done.err) == (2, True)


def test_the_command_starts_without_its_heavy_libraries():
    probe = "import sys, confsel.agent.cli; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", probe], capture_output=True, text=True).stdout
    assert "typer" in loaded.split()
    assert not {"openai", "networkx", "pydantic", "fastapi", "docx"} & set(loaded.split())
