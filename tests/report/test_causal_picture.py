"""The picture shows what the diagram says: arrows are read back from the geometry alone."""

import random
import struct
from itertools import combinations, pairwise, product

import pytest
from lxml import etree

from confsel.agent.report.causal.diagram import LATER, CausalDiagram, Node, Role
from confsel.agent.report.causal.from_review import build_diagram
from confsel.agent.report.causal.labels import LOOKS
from confsel.agent.report.causal.layout import draw, print_width
from confsel.agent.report.causal.png import to_png
from confsel.agent.report.causal.shapes import Box, Bundle, Text
from confsel.agent.report.causal.svg import to_svg
from tests.report.cases import AWKWARD

X, Y = Node("X", Role.EXPOSURE), Node("Y", Role.OUTCOME)
ROLES = [role for role in Role if role not in (Role.EXPOSURE, Role.OUTCOME)]
WORDS = ("chronic", "kidney", "disease", "at", "baseline", "socioeconomic", "age", "年齢")


def confounders(names, **fields):
    nodes = tuple(Node(name, Role.ADJUSTED) for name in names)
    return CausalDiagram(X, Y, nodes, tuple(product(names, "XY")), **fields)


def random_diagram(seed):
    """Any roles, some twins, and now and then a cycle."""
    chance = random.Random(seed)
    nodes = [
        Node(
            " ".join([*chance.choices(WORDS, k=chance.randint(0, 5)), str(n)]),
            chance.choice([*ROLES, *[Role.ADJUSTED] * 6]),
            chance.choice(["", "", "judged strong"]),
            chance.random() < 0.1,
        )
        for n in range(chance.randint(0, 24))
    ]
    late = [node.name for node in nodes if node.role in LATER]
    early = [node.name for node in nodes if node.role not in LATER]
    likely = [*product(early, "XY"), *product("X", late), *product(late, "Y")]
    rare = [(a, b) for a, b in (*product(early, early + late), *product(late, late)) if a != b]
    density = chance.choice([0, 0.02, 0.15])
    arrows = [a for a in likely if chance.random() < 0.8]
    arrows += [a for a in rare if chance.random() < density]
    if early:
        twins = [Node(f"twin {n}", Role.PROXY) for n in range(chance.randint(0, 3))]
        nodes += twins
        arrows += [(early[0], twin.name) for twin in twins]
    return CausalDiagram(X, Y, tuple(nodes), tuple(arrows))


def shapes(drawing, kind):
    return [shape for shape in drawing.shapes if isinstance(shape, kind)]


def holds(box, x, y, margin=0.01):
    return box.x - margin <= x <= box.right + margin and box.y - margin <= y <= box.bottom + margin


def names_at(drawing, point):
    """The variable whose box the point touches, or all those in the frame that it touches."""
    boxes = shapes(drawing, Box)
    (touched,) = [box for box in boxes if holds(box, *point)]
    return [box.name for box in boxes if box.name and holds(touched, box.centre, box.middle)]


def extents(bundle):
    for route in bundle.routes:
        for (x1, y1), (x2, y2) in pairwise(route):
            yield min(x1, x2), min(y1, y2), max(x1, x2), max(y1, y2)


def overlap(one, other):
    """Across and down. Negative where they are apart."""
    return [min(one[n + 2], other[n + 2]) - max(one[n], other[n]) for n in (0, 1)]


def corners(box):
    return box.x, box.y, box.right, box.bottom


@pytest.mark.parametrize("compact", [False, True])
@pytest.mark.parametrize("seed", range(30))
def test_a_reader_can_trace_the_confirmed_arrows_and_no_others(seed, compact):
    diagram = random_diagram(seed)
    drawing = draw(diagram, compact=compact)
    traced = {False: set(), True: set()}
    for bundle in shapes(drawing, Bundle):
        # Along a shared line, the eye can go from any tail to any head.
        tails = [name for route in bundle.routes for name in names_at(drawing, route[0])]
        heads = [name for route in bundle.routes for name in names_at(drawing, route[-1])]
        traced[bundle.studied].update(product(tails, heads))
    assert traced == {False: set(diagram.arrows), True: {("X", "Y")}}

    lines = [set(extents(bundle)) for bundle in shapes(drawing, Bundle)]
    for ours, theirs in combinations(lines, 2):
        for one, other in product(ours, theirs):
            across, down = overlap(one, other)
            assert max(across, down) < 0.01 or min(across, down) < -3, "two bundles run together"


@pytest.mark.parametrize("compact", [False, True])
@pytest.mark.parametrize("seed", range(30))
def test_each_variable_has_one_box_which_nothing_crosses(seed, compact):
    diagram = random_diagram(seed)
    drawing = draw(diagram, compact=compact)
    boxes = [box for box in shapes(drawing, Box) if box.name]
    assert sorted(box.name for box in boxes) == sorted(node.name for node in diagram.nodes)
    for one, other in combinations(boxes, 2):
        assert min(overlap(corners(one), corners(other))) < 0
    lines = {extent for bundle in shapes(drawing, Bundle) for extent in extents(bundle)}
    for box in boxes:
        assert 0 < box.x < box.right < drawing.width
        inside = box.x + 1, box.y + 1, box.right - 1, box.bottom - 1
        assert all(min(overlap(inside, line)) < 0 for line in lines)


@pytest.mark.parametrize("seed", range(10))
def test_without_a_cycle_no_arrow_runs_upward(seed):
    diagram = random_diagram(seed)
    order = [node.name for node in diagram.covariates]
    forward = [
        (a, b) for a, b in diagram.arrows if {a, b} & {"X", "Y"} or order.index(a) > order.index(b)
    ]
    drawing = draw(CausalDiagram(X, Y, diagram.covariates, tuple(forward)))
    routes = [route for bundle in shapes(drawing, Bundle) for route in bundle.routes]
    assert all(a[1] <= b[1] for route in routes for a, b in pairwise(route))


@pytest.mark.parametrize(("number", "points"), [(25, 8.5), (100, 6)])
def test_long_names_are_whole_and_legible_on_one_page(number, points):
    names = [f"kidney function at presentation, {n}" for n in range(number)]
    drawing = draw(confounders(names))
    assert print_width(drawing) <= 16
    assert print_width(drawing) * drawing.height / drawing.width <= 21
    scale = print_width(drawing) / 2.54 * 72 / drawing.width
    sizes = [text.size * scale for text in shapes(drawing, Text) if text.words in names]
    assert len(sizes) == number
    assert min(sizes) >= points


def test_the_compact_picture_fits_its_panel():
    assert draw(confounders([f"variable {n}" for n in range(25)]), compact=True).width == 380


def test_roles_differ_in_black_and_white():
    outlines = {(LOOKS[role].outline, LOOKS[role].dashes, LOOKS[role].weight > 2) for role in ROLES}
    assert len(outlines) == len(ROLES)


def test_the_key_holds_only_what_is_drawn_and_an_unreviewed_picture_says_so():
    drawing = draw(confounders(["age"], reviewed=False, warnings=("UNREVIEWED DRAFT",)))
    key = [shape.words for shape in drawing.key if isinstance(shape, Text)]
    assert key == ["Adjusted for", "Effect, as answered", "Effect under study"]
    assert shapes(drawing, Text)[0].words == "UNREVIEWED DRAFT"


def test_names_stay_text_in_an_svg_that_a_strict_page_admits(state_of):
    svg = etree.fromstring(to_svg(draw(build_diagram(state_of("awkward")))))
    tags = {etree.QName(element).localname for element in svg.iter()}
    assert tags == {"svg", "title", "desc", "rect", "g", "text", "path", "polygon"}
    assert not svg.xpath("//@style | //@id")
    assert AWKWARD[0] in svg.xpath("//*[local-name() = 'text']/text()")
    assert svg.get("role") == "img"
    assert svg[0].text == svg.get("aria-label") == "Causal diagram for the effect of -x on @y"
    assert AWKWARD[0] in svg[1].text


def test_the_png_is_sharp_enough_to_print_and_the_same_each_time():
    drawing = draw(confounders(["age"]))
    png = to_png(drawing)
    assert png.startswith(b"\x89PNG")
    assert struct.unpack(">II", png[16:24]) == (3 * drawing.width, 3 * drawing.height)
    assert png == to_png(drawing)


@pytest.mark.parametrize("names", [("a", "b"), ("ж", "ф"), ("λ", "π")])
def test_the_png_draws_letters_rather_than_blanks(names):
    one, other = (to_png(draw(confounders([name]), compact=True)) for name in names)
    assert one != other


def test_no_name_stops_the_png():
    assert to_png(draw(confounders([*AWKWARD, "ضغط الدم", "\ud800", "x" * 900]))).startswith(
        b"\x89"
    )
