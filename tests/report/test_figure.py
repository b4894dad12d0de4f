from itertools import combinations, pairwise
from xml.etree import ElementTree

from confsel.agent.cards.rows import NothingRow
from confsel.agent.report.working_graph.picture import lay_out, to_svg
from tests.report.cases import AWKWARD, answer
from tests.support.reviews import cause, start


def draw(state, current=()):
    return lay_out(state.step.graph, *state.ends, current)


def kinds(figure):
    return {edge.title.partition(",")[0]: edge.kind for edge in figure.edges}


def test_an_unfinished_graph_shows_its_cut_and_says_that_the_rest_is_open(state_of):
    figure = draw(state_of("unfinished"), [frozenset(("age", "Y"))])
    assert kinds(figure) == {"X – Y": "open", "age – Y": "current"}
    assert figure.labels[-1].text == "Pairs that are not drawn count as open."


def test_a_finished_graph_shows_the_cleared_cut(state_of):
    assert kinds(draw(state_of("draft"))) == {"X – Y": "cleared", "C – Y": "cleared"}


def test_stuck_pairs_name_their_cause_and_a_hopeless_graph_has_no_cut(state_of):
    figure = draw(state_of("none_exists"))
    assert [edge.title for edge in figure.edges] == ["X – Y, stuck: confounded by U1"]
    assert "cut" not in {guide.kind for guide in figure.guides}


def test_the_cut_is_drawn_on_the_side_that_is_being_asked(tmp_path):
    with start(tmp_path, side="exposure") as review:
        answer(review, cause("age"))
        figure = draw(review.state, review.card.question.pairs())
    assert kinds(figure) == {"X – Y": "current", "X – age": "current"}
    assert figure.guides[0].points[0][1] < figure.boxes[1].y


def test_thirty_long_names_fit_a_page_with_nothing_drawn_over_them(tmp_path):
    names = [f"history of gastro-oesophageal reflux before entry, {n}" for n in range(30)]
    with start(tmp_path) as review:
        answer(review, *map(cause, names), NothingRow())
        figure = draw(review.state)
    assert (figure.width, len(figure.edges)) == (420, 31)
    assert figure.height < 1000
    spans = [(b.x, b.y, b.x + b.width, b.y + b.height) for b in figure.boxes]
    lines = [
        (min(x, u), min(y, v), max(x, u), max(y, v))
        for edge in figure.edges
        for (x, y), (u, v) in pairwise(edge.points)
    ]
    for a, b in [*combinations(spans, 2), *((span, line) for span in spans for line in lines)]:
        assert a[2] <= b[0] or b[2] <= a[0] or a[3] <= b[1] or b[3] <= a[1]
    for box in figure.boxes[1:-1]:
        assert "".join(box.lines).replace(" ", "") == box.name.replace(" ", "")


def test_the_svg_is_valid_titled_and_free_of_styles_whatever_the_names(state_of):
    root = ElementTree.fromstring(to_svg(draw(state_of("awkward"))))
    tags = {element.tag.partition("}")[2] for element in root.iter()}
    assert tags == {"svg", "title", "rect", "polyline", "g", "text"}
    assert not any("style" in element.attrib for element in root.iter())
    assert root[0].text.startswith("Working graph of -x and @y, with 5 variables")
    assert set(AWKWARD[:4]) <= {element.text for element in root.iter()}
