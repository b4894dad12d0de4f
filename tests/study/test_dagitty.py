import re

import pytest

from confsel.agent.errors import InputError
from confsel.agent.study.diagram import parse_diagram

TRIANGLE = {("Z", "X"), ("Z", "Y"), ("X", "Y")}


@pytest.mark.parametrize(
    "text",
    [
        "dag { Z -> X Z -> Y X -> Y }",
        "dag{Z->X->Y;Z->Y;}",
        "X <- Z -> Y\nX -> Y",
        "dag { Z -> {X -> Y} }",
        "dag { {X, Y} <- Z; X -> Y; X -> Y }",
        '\ufeffDAG study {\r\nbb="0,0,1,1"\rZ [pos="-1,2"]\r\nZ -> {X Y} [beta=-.3] X -> Y }',
        'dag { graph [bb="0,0,1,1"] # why\n Z -> {X Y} // and\n X -> Y }',
        "library(dagitty)\n# the study's graph\ng <- dagitty('dag { Z -> {X Y} X -> Y }')\nplot(g)",
        r'g = dagitty::dagitty(x = "dag {\n\"Z\" -> {X Y}\tX -> Y }", layout = TRUE)',
        'dagitty(r"(dag { "Z" -> {X Y} X -> Y })")',
    ],
)
def test_every_way_of_writing_a_diagram_gives_the_same_edges(text):
    diagram = parse_diagram(text)
    assert set(diagram.nodes) == {"X", "Y", "Z"}
    assert sorted(diagram.directed) == sorted(TRIANGLE)
    assert diagram.warnings == ()


def test_names_are_exact_strings():
    diagram = parse_diagram(
        r'dag { "age " -> age -> Âge -> 年齢 -> आयु -> "a \"b\" {#;->}" -> ... }'
    )
    assert diagram.nodes == ("age ", "age", "Âge", "年齢", "आयु", 'a "b" {#;->}', "...")


def test_r_escapes_are_undone():
    assert parse_diagram(r"""dagitty('"Crohn\'s" -> \u00e9')""").nodes == ("Crohn's", "é")


def test_long_and_short_marks_are_read():
    diagram = parse_diagram(
        """dag { A [exposure] B [e] C [source] D [outcome, a] E [o] F [target adjusted]
        {G H} [latent] I [l] J [u] K [unobserved] }"""
    )
    assert diagram.exposures == ("A", "B", "C")
    assert diagram.outcomes == ("D", "E", "F")
    assert diagram.adjusted == ("D", "F")
    assert diagram.latent == set("GHIJK")


def test_labels_and_reasons_are_kept():
    diagram = parse_diagram(
        'dag { X [label="Statin use"] X <- Z -> Y [reason="age"] Y <-> X [reason="genes"] X <-> Y }'
    )
    assert diagram.labels == {"X": "Statin use"}
    assert diagram.bidirected == (("X", "Y"),)
    assert diagram.reasons == {("Z", "X"): "age", ("Z", "Y"): "age", ("X", "Y"): "genes"}


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("dag { U [latnet] U -> Y }", "Did you mean [latent]?"),
        ("dag { Y <- U [latent] }", "[latent] after an arrow is ignored"),
        ("dag { X -> lung cancer }", '"cancer" has no arrows'),
        ("g <- dagitty('U -> Y')\nlatents(g) <- 'U'", "latents() has no effect"),
    ],
)
def test_what_is_ignored_is_warned_of(text, warning):
    diagram = parse_diagram(text)
    assert warning in diagram.warnings[0]
    assert not diagram.latent


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("dag { W -> A -> B -> C -> A }", "cycle: A -> B -> C -> A."),
        ("dag { A -> A }", "cycle: A -> A."),
        ("dag { A -- B }", "A -- B is undirected"),
        ("dag { A @-> B }", "undirected"),
        ("pdag { A -> B }", "this is a pdag"),
        ("dag {\nA -> B\nB => C }", "Line 3: unexpected '>'"),
        ("dag {\nA → B }", "Line 2: unexpected '→'"),
        ("dag {\nfollow-up -> B }", "Line 2: unexpected '-'"),
        ('dag {\n"A -> B\n}', "Line 2: unexpected '\"'"),
        ("# R\n\ng <- dagitty('dag {\nA -> ? }')", "Line 4"),
        ("dag {\nA -> B", "Line 2: the diagram ends too soon"),
        ("a <- dagitty('A -> B')\nb <- dagitty('B -> A')", "2 diagrams"),
        ("{" * 2000 + "A" + "}" * 2000, "nested too deeply"),
        ("just some words", "No diagram"),
        ("dag { }", "No diagram"),
        ("", "No diagram"),
    ],
    ids=lambda value: value[:30],
)
def test_a_refusal_gives_its_cause(text, cause):
    with pytest.raises(InputError, match=re.escape(cause)):
        parse_diagram(text)
