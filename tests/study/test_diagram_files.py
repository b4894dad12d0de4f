import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from confsel.agent.errors import InputError
from confsel.agent.review.amendment.changes import compare_studies
from confsel.agent.study.diagram import Diagram, is_same_diagram, parse_diagram
from confsel.agent.study.diagram.writing import write_lines
from confsel.agent.study.load import Upload, load_uploads
from confsel.agent.study.study import Study

TRIANGLE = {("z", "x"), ("z", "y"), ("x", "y")}
DAG = "dag { z -> x -> y z -> y }"
GML = """graph [ directed 1
  node [ id 0 label "z" %s ] node [ id 1 label "x" ] node [ id 2 label "y" ]
  edge [ source 0 target 1 ] edge [ source 0 target 2 ] edge [ source 1 target 2 ] ]"""


def load(text):
    return load_uploads("", diagram=Upload("g.txt", text.encode()))


def read(text):
    """The diagram as a review sees it: from the text that the log keeps."""
    return parse_diagram(load(text).study.diagram)


def short(value):
    return str(value)[:40]


@pytest.mark.parametrize(
    "text",
    [
        "dagify(y ~ x + z, x ~ z)",
        "g = ggdag::dagify(x + y ~ z, # it's (a\n `y` ~ x,\n# y ~ w,\n) |> tidy_dagitty()",
        "dagify(y ~ x * curved(z, curvature = -0.5), x ~ z, coords = list(x = c(q = 1)))",
        "f <- y ~ x +\n  z\ng <- dagify(f, x ~ z, z ~ 1, latent = NULL)\nlm(y ~ w)",
        "Bo's notes on dagify(a ~ b)\n```{r}\ndagify(y ~ x + z, x ~ z)\n```\nThat's all.",
        f"# dagify(a ~ b)\ncode <- '{DAG}'\ng <- dagitty(code)",
        f"g <- as.dagitty('{DAG}')",
        r'dagitty("dag { z -> x # why\n x -> y z -> y }")',
        f"https://example.org/a\nBo's DAG\n{DAG}",
        f"Model code: {DAG}\nDrawn in May (second draft).",
        f"Here it is:\n```\n{DAG}\n```\n",
        f"We write `dag {{ a -> b }}`.\n```{{r}}\ndagitty('{DAG}')\n```",
        'digraph { z [style=dashed, label="Unobserved", observed=yes] z -> x -> y z -> y }',
        GML % "",
        GML.replace('"z"', '"z&#55357;"') % "",
        'Creator "igraph"\nVersion 1\n' + GML.replace("label", "name") % "",
        f'model = CausalModel(graph="""{GML % ""}""")',
        'graph[directed 1node[id "z"]node[id "x"]node[id "y"]edge[source "z" target "x"]'
        'edge[source "z" target "y"]edge[source "x" target "y"]]',
        "digraph { z -> {x y}; x -> y }",
        '/* a { */ strict digraph "my graph" { rankdir=LR; node [shape=box]\n'
        'subgraph cluster_a { label=<<b>A</b>> "z":e -> x, y [penwidth=1.5] } // }\n x -> y }',
        "digraph { z -> x { edge [dir=back] y -> z } x -> y; y -> z [style=invis] }",
        "DiagrammeR::grViz(\"digraph g {\n z [label = 'Age\\n(years)']\n z->x z->y x->y }\")",
        'graph = """digraph { "z" -> "x"; z -> y; x -> y }""".replace("\\n", " ")',
    ],
    ids=short,
)
def test_every_format_gives_the_same_edges(text):
    diagram = read(text)
    assert set(diagram.nodes) == {"x", "y", "z"}
    assert set(diagram.directed) == TRIANGLE
    assert not diagram.bidirected
    assert not diagram.latent


def test_dagify_gives_marks_and_labels():
    diagram = read(
        r"""names <- c("birth weight" = "Weight\nat birth", u = 'Genes', other = "Unused")
        dagify(`birth weight` ~ smoking + u + v, exposure = "smoking",
               outcome = c("birth weight"), latent = c("u", "v"), labels = names)"""
    )
    assert (diagram.exposures, diagram.outcomes) == (("smoking",), ("birth weight",))
    assert diagram.latent == {"u", "v"}
    assert diagram.labels == {"birth weight": "Weight at birth", "u": "Genes"}


@pytest.mark.parametrize(
    ("text", "causes", "partners"),
    [
        ("dagify(y ~~ a)", "", "a"),
        ("dagify(y ~ ~a + b)", "", "ab"),
        ("dagify(y ~ a + ~b + c)", "a", "bc"),
        ("dagify(y ~ a + (~b) + c)", "ac", "b"),
        ("digraph { a -> y; b -> y [dir=both, style=dashed] }", "a", "b"),
    ],
)
def test_hidden_common_causes_are_kept(text, causes, partners):
    diagram = read(text)
    assert diagram.directed == tuple((name, "y") for name in causes)
    assert diagram.bidirected == tuple((name, "y") for name in partners)


@pytest.mark.parametrize(
    "text",
    [
        *(
            f"dag {{ z [{mark}] z -> x -> y z -> y }}"
            for mark in ('observed="no"', "Observed=False", "measured=0", "unmeasured", "Latent")
        ),
        *(
            f"{diagram}\n{code}"
            for diagram in (f"g <- dagitty('{DAG}')", "g <- dagify(y ~ x + z, x ~ z)", DAG)
            for code in (
                "latents(g) <- 'z'",
                'dagitty::latents( g ) = c(\n"z")\nplot(g)',
                "hidden <- c('z'); latents(g) <- hidden",
                "latents(g) <- c(latents(g), 'z')",
                "latents(g) <- 'z'\nlatents(g) <- c()",
                "g <- setVariableStatus(g, 'latent', 'z')",
                "g <- g |> setVariableStatus(value = 'z', 'latent')",
            )
        ),
        "dagify(y ~ x + z, x ~ z, labels = c(z = 'Diet (not measured)', x = 'Latent TB'))",
        GML % 'observed "no"',
        'digraph { z [observed="no"] z -> x -> y z -> y }',
        'digraph { z [label="Unobserved Confounders"] z -> x -> y z -> y }',
        "digraph { x y node [style=dashed] z -> x -> y z -> y }",
        "digraph { z [label=U] x -> y; z -> {x y} [style=dashed] }",
        "dag { z [hidden_confounder] z -> x -> y z -> y }",
        "dagify(y ~ x + z, x ~ z) |> dag_label(labels = c(z = 'Unmeasured'))",
        "g <- dagify(y ~ x + z, x ~ z)\nlabel(g) <- c(z = 'Unobserved')\nlabel(d$x) <- 'Dose'",
    ],
    ids=lambda text: text[-50:],
)
def test_an_unmeasured_variable_is_latent_however_it_is_marked(text):
    assert read(text).latent == {"z"}


@pytest.mark.parametrize(
    ("name", "is_latent"),
    [
        ("dietUnmeasured", True),
        ("Genes and other unmeasured factors", True),
        ("Latent confounder", True),
        ("unknown_confounders", True),
        ("Diet (latent)", True),
        ("Marker status (unobserved)", True),
        ("Proxy for unmeasured frailty", False),
        ("BMI (imputed if not measured)", False),
        ("bmi_not_measured_flag", False),
        ("Latent TB", False),
        ("Death of unknown cause", False),
        ("Hidden hunger", False),
    ],
)
def test_a_name_makes_a_variable_latent_only_if_it_says_so_of_itself(name, is_latent):
    text = f'dag {{ x <- "{name}" -> y }}'
    assert (name in read(text).latent) == is_latent
    assert (f'"{name}" is taken as unmeasured' in " ".join(load(text).notes)) == is_latent


@pytest.mark.parametrize(
    "text",
    [
        "digraph { node [style=dashed] z -> x -> y z -> y }",
        "digraph { x -> y; age -> {x y} [style=dashed] }",
        "digraph { x -> y; U -> {x y} }",
    ],
)
def test_a_style_that_singles_out_no_variable_makes_none_latent(text):
    assert not read(text).latent


def test_settings_for_edges_draw_no_variable():
    text = "dag { edge [color=red] z -> x }"
    assert load(text).study.diagram == text


@pytest.mark.parametrize(
    ("logged", "is_same"),
    [
        (f"g <- dagitty('{DAG}')\nexposures(g) <- 'x'", True),
        ('dag { "a\xa0b" [latent] x <- "a\xa0b" -> y }', True),
        (f"g <- dagitty('{DAG}')\nlatents(g) <- 'z'", False),
        ('dag { x <- "a\xa0b" "a b" -> y }', False),
    ],
)
def test_a_file_that_was_logged_untranslated_is_known_unless_it_was_misread(logged, is_same):
    assert is_same_diagram(logged, load(logged).study.diagram) == is_same
    assert (not compare_studies(Study(diagram=logged), load(logged).study).describe()) == is_same
    assert not is_same_diagram(logged, load(logged.replace("-> y", "-> w")).study.diagram)


def test_r_code_replaces_the_exposure_and_sets_other_marks():
    diagram = read(
        "g <- dagitty('dag { z [exposure] z -> x -> y }')\n"
        "exposures(g) <- 'x'; outcomes(g) <- 'y'\nadjustedNodes(g) <- list('z')\n"
        "# latents(g) <- 'z'\nprint(latents(g) == 'z')"
    )
    assert (diagram.exposures, diagram.outcomes, diagram.adjusted) == (("x",), ("y",), ("z",))
    assert not diagram.latent


@pytest.mark.parametrize("name", ["edge", "node", "graph"])
def test_a_marked_keyword_is_a_variable(name):
    assert read(f"dag {{ {name} [latent] x <- {name} -> y }}").latent == {name}


@pytest.mark.parametrize(
    "text",
    [
        'dag { "âge un" -> x "a\u0302ge\xa0un" -> y }',
        'dag { "âge un" -> x "âge\u202fun\u200b" -> y }',
        r"""dagitty('"âge un" -> x "âge\u00a0un" -> y')""",
        "dagify(x ~ `âge un`, y ~ `a\u0302ge\xa0un`)",
    ],
)
def test_names_that_differ_invisibly_are_one(text):
    assert set(read(text).nodes) == {"âge un", "x", "y"}


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ('dag { age -> x "Age " -> y }', '"age" and "Age " look alike'),
        ("dag { age -> x \u0430ge -> y }", "look alike"),
        ("dag { x <- unmeasured_risk -> y }", '"unmeasured_risk" is taken as unmeasured'),
        (f"g <- dagitty('{DAG}')\n'z' -> dagitty::latents(g)", "has no effect"),
        ("dag { x <- proxy_of_unmeasured_risk -> y }", "only mentions something unmeasured"),
        ('dag { y <- z [observed="no"] }', "after an arrow is ignored"),
        (f"g <- dagitty('{DAG}')\nlatents(g) <- setdiff(a, b)", "may hold an unmeasured"),
        (f"g <- dagitty('{DAG}')\nu <- 'x'\nu[2] <- 'z'\nlatents(g) <- u", "Line 4: latents() has"),
        (f"g <- dagitty('{DAG}')\nu <- 'x'\nif (a) u <- 'z'\nlatents(g) <- u", "has no effect"),
        (f"g <- dagitty('{DAG}')\nlatents(g)[1] <- 'z'", "has no effect"),
        (f"g <- dagitty('{DAG}')\nlatents(g) <- 'Z'", '"Z", which is not in the diagram'),
        ("dagify(y ~ x, exposure = pick())", "Give it with --exposure"),
        (f"x -> w\n{DAG}", "Text before it is not drawn"),
        ("digraph { u -> x }", "taken as measured unless"),
    ],
    ids=short,
)
def test_what_may_mislead_is_warned_of(text, warning):
    assert warning in " ".join(load(text).notes)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (f"a <- dagitty('{DAG}')\nb <- dagify(y ~ x)", "2 diagrams, which start on lines 1, 2"),
        (f"{DAG}\n{DAG}\ndagify(y ~ x)", "3 diagrams"),
        ("grViz('digraph { a -> b }')\ndagify(y ~ x)", "2 diagrams"),
        ("dag { z -> x }\nz -> y }", "Line 2 looks like part of the diagram"),
        ("dag { z -> x }\nz [latent]", "Line 2 looks like part of the diagram"),
        ("Title\ndag {\nx => y }", "Line 3: unexpected"),
        ("dagitty(paste('dag {', edges, '}'))", "put together by code"),
        ("dagitty(sprintf('dag { %s -> y }', x))", "put together by code"),
        ('g = f"digraph {{ {cause} -> y }}"', "put together by code"),
        ("library(ggdag)\ndo.call(dagify, formulas)", "No diagram is written out"),
        ("dagify(y ~ x, latent = hidden)", "the value of latent is not known"),
        ("dagify(y ~ x + u, latents = 'u')", '"latents" does not begin a formula'),
        ("dagify(y ~ x + u, latent = 'U')", '"U", which is in no formula'),
        ("dagify(y ~ x - z)", 'cannot be read at "-"'),
        ("dagify(y ~ x\nx ~ z)", 'Line 2: a formula of dagify() cannot be read at "x"'),
        ("dagify(y ~ x, x ~ z", "not closed"),
        ("dagify(y ~ x, x ~ y)", "cycle"),
        ("graph { a -- b }", "undirected Graphviz"),
        ("digraph {\na -- b }", "Line 2: this Graphviz"),
        ("digraph { a -> b [dir=none] }", "no arrowhead"),
        ("digraph { edge [arrowhead=none] a -> b }", "no arrowhead"),
        (GML.replace("directed 1", "") % "", "GML graph is undirected"),
        (GML.replace("target 2", "target 9") % "", "GML graph cannot be read"),
        (GML.replace('"x"', '"y"') % "", 'are called "y"'),
        ("graph LR\n a --> b", "Mermaid"),
        ('<?xml version="1.0"?>\n<graphml></graphml>', "GraphML"),
        ("\\begin{tikzpicture}\n\\draw[->] (a) -- (b);", "TikZ"),
        ("x E @0.1,0.2\ny O @1,1\n\nx y", "old format"),
        ("%PDF-1.7", "a picture or a PDF"),
        ("a" * 4_000_001, "limit of 4 MB"),
        ("a -> b\n" * 50_001, "limit of 200,000 words"),
        ("g = f'graph [ directed 1 node [ id \"{cause}\" ] ]'", "put together by code"),
        ("a" * 1_000_001, "limit of 1,000,000 characters"),
        ("digraph {" + "{" * 2000 + "a" + "}" * 2001, "nested too deeply"),
    ],
    ids=short,
)
def test_a_refusal_gives_its_cause(text, cause):
    with pytest.raises(InputError, match=re.escape(cause)):
        load(text)


@pytest.mark.parametrize("form", ["dag {{ {{{}}} -> {{{}}} }}", "digraph {{ {{{}}} -> {{{}}} }}"])
def test_a_short_text_cannot_draw_a_vast_diagram(form):
    causes, effects = (" ".join(f"{side}{n}" for n in range(2000)) for side in "ab")
    with pytest.raises(InputError, match="limit of 100,000 arrows"):
        load(form.format(causes, effects))


@pytest.mark.parametrize("text", [DAG, "z -> x # why\n", f"g <- dagitty('{DAG}')\nplot(g)\n"])
def test_a_file_that_needs_no_translation_is_kept_as_written(text):
    assert load(text).study.diagram == text


def test_logged_text_is_read_as_it_was_when_it_was_logged():
    diagram = parse_diagram(
        """g <- dagitty('dag { edge [latent] u [observed="no"] "a\xa0b" -> u "a b" -> e\u0301 }')
        latents(g) <- "u" """
    )
    assert diagram.nodes == ("u", "a\xa0b", "a b", "e\u0301")
    assert not diagram.latent


@settings(derandomize=True, max_examples=100, deadline=None)
@given(st.lists(st.text("a \"\\#{}'(é", min_size=1), min_size=3, max_size=3, unique=True))
def test_a_translation_reads_back_exactly(names):
    a, b, c = sorted(names)
    diagram = Diagram(
        nodes=(a, b, c),
        directed=((b, a),),
        bidirected=((a, c),),
        latent=frozenset([b]),
        labels={a: c},
        reasons={(b, a): b},
    )
    assert parse_diagram("".join(write_lines(diagram))) == diagram


@pytest.mark.parametrize("fence", ["```{dot}", "```{r, engine='dot'}", "```graphviz", "~~~dot"])
def test_a_report_s_prose_and_other_chunks_are_no_part_of_its_diagram(fence):
    chunk = f"{fence}\n//| label: fig\ndigraph G {{ z -> x -> y; z -> y }}\n{fence[:3]}"
    later = "So a -> b.\n$$\\begin{aligned}y\\end{aligned}$$\n```{r}\nif (a) {\n}\n```"
    text = f"The '90s had a digraph {{ a -> b }}.\n\n{chunk}\n\n{later}"
    assert set(read(text).directed) == TRIANGLE
    assert "not drawn" not in " ".join(load(text).notes)
    with pytest.raises(InputError, match="Line 6 looks like part of the diagram"):
        load(text.replace("z -> y }", "z -> y }\nu -> y"))


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ('library(performance)\ncheck_dag(y ~ x + z, x ~ z, outcome = "y")', "check_dag"),
        ("Plan\n```{r}\ng <- ggm::DAG(y ~ x + z, x ~ z)\n```", "DAG"),
    ],
)
def test_formulas_in_another_function_are_refused_by_its_name(text, name):
    with pytest.raises(InputError, match=rf"formulas of {name}\(\) are not read.*dagify"):
        load(text)
