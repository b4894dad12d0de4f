"""Piped answers that worked in the first release, or in the second, still do."""

import pytest

NO_CAUSE = "X -> Y age -> Y"
TWO_LATENT = "U [latent] V [latent] U -> {X Y} V -> {X Y} X -> Y"
TWO_BLOCKED = "U [latent] V [latent] U -> M -> X U -> Y V -> N -> X V -> Y X -> Y"


@pytest.mark.parametrize(
    ("arrows", "typed", "status"),
    [
        (NO_CAUSE, ["confirm all", "quit"], "sufficient"),
        (NO_CAUSE, ["confirm 1"], "sufficient"),
        (NO_CAUSE, ["confirm all", "confirm all", "quit"], "sufficient"),
        (NO_CAUSE, ["confirm all", "none All is covered.", "quit"], "sufficient"),
        (NO_CAUSE, ["quit"], "open"),
        (TWO_LATENT, ["confirm all"] * 3, "none_exists"),
        (TWO_LATENT, ["confirm all"] * 2, "none_exists"),
        (TWO_LATENT, ["confirm all", "confirm 1", "confirm 1"], "none_exists"),
        (TWO_BLOCKED, ["confirm all"] * 4, "sufficient"),
    ],
)
def test_a_script_for_a_diagram_ends_as_it_did(confsel, file, arrows, typed, status):
    diagram = file("d.dagitty", f"dag {{ X [exposure] Y [outcome] {arrows} }}")
    done = confsel("review", "--diagram", diagram, "--json", typed=typed)
    assert (done.code, done.json["status"]) == (0, status)


@pytest.mark.parametrize(
    "after_its_timing",
    [["1 2", "", "", "", "none No more."], ["", "", "done", "none No more."]],
    ids=["first release", "second release"],
)
def test_a_cause_can_be_added_after_a_sweep(confsel, file, after_its_timing):
    codebook = file("v.csv", "name,label\nage,Age\nsex,Sex\nincome,Income\n")
    age = "add", "age", "", "", "age", "", "", "", "none All is covered."
    income = "sweep", "add", "income", "", "", "income", "", *after_its_timing
    ends = "--exposure", "X", "--outcome", "Y"
    done = confsel("review", *ends, "--codebook", codebook, "--json", typed=[*age, *income])
    assert done.json["sets"] == [["age", "income"]]


def test_unsure_of_a_row_that_is_in_keeps_it_in_doubt(confsel, file):
    diagram = file("d.dagitty", "dag { X [exposure] Y [outcome] A -> {X Y} }")
    done = confsel("review", "--diagram", diagram, "--json", typed=["unsure 1", "confirm all"])
    assert done.json["sets"] == [["A"]]
