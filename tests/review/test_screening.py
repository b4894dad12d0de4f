"""The screen with a diagram, which must be exact, and beside programs that know nothing of it."""

from hypothesis import given

from confsel.agent import Session
from confsel.agent.review.draft import DRAFTER, run_draft
from confsel.agent.review.rules.choices import together
from tests.review.test_diagram_reviews import scratch, seeded
from tests.support.graphs import World, worlds
from tests.support.reviews import follow, proposed, start

EVERY_ROLE = "A>X A>Y Z>A I>X P>Y X>M M>Y Y>D U1>X U1>K U2>K U2>Y N>O"


def test_a_diagram_gives_each_measured_variable_its_role(tmp_path):
    with start(tmp_path, World(EVERY_ROLE).dagitty()) as review:
        follow(review)
        placed = {each.name: each.role for each in [*review.state.account.columns.values()]}
    assert placed == {
        "X": "exposure",
        "Y": "outcome",
        "A": "confounder",
        "Z": "covered",
        "I": "exposure_cause",
        "P": "outcome_cause",
        "M": "consequence",
        "D": "consequence",
        "K": "collider",
        "N": "unrelated",
        "O": "unrelated",
    }


@seeded
@given(worlds())
def test_every_measured_variable_is_placed_and_only_consequences_are_called_so(world):
    with scratch(world.dagitty(), DRAFTER) as review:
        run_draft(review)
        placed = {each.name: each for each in [*review.state.account.columns.values()]}
    measured = {name for name in world.dag if name.startswith("V")}
    assert placed.keys() == measured | {"X", "Y"}
    assert {n for n in measured if placed[n].role == "consequence"} == measured - world.usable
    assert "unscreened" not in {each.role for each in placed.values()}
    assert {n for n in placed if placed[n].in_set} == set(*review.result.sets[:1])


def test_a_long_path_is_shortened_in_a_reason(tmp_path):
    with start(tmp_path, World("A>B B>C C>D D>E E>F F>X").dagitty()) as review:
        follow(review)
        reasons = {each.name: each.reason for each in [*review.state.account.columns.values()]}
    assert reasons["A"] == "The diagram has “A” → “B” → … → “F” → “X”."


def test_trimming_a_diagram_takes_a_few_cards(tmp_path):
    arrows = " ".join(f"A{n}>X A{n}>Y" for n in range(40))
    with start(tmp_path, World(arrows).dagitty(), find="minimal") as review:
        assert (len(follow(review).minimal[0]), len(review.state.history.cards)) == (40, 3)


def cause(name, *on, **fields):
    effects = [{"on": target} for target in on]
    return {"kind": "cause", "variable": {"name": name, **fields}, "effects": effects}


def test_a_program_that_answers_the_engine_directly_passes_the_screen_by(tmp_path):
    (codebook := tmp_path / "vars.csv").write_text("name,label\nage,Age\nsex,Sex\nid,Number\n")
    study = {"exposure": "X", "outcome": "Y", "codebook": codebook}
    with Session(tmp_path / "r.jsonl", reviewer="script", kind="script", **study) as session:
        session.add(cause("age", "X", "Y", columns=["age"]))
        session.add(cause("sex", "age", "Y", columns=["sex"]))
        session.add(cause("frailty", "X", "Y", measured="no"))
        session.add({"kind": "aside", "cause": "frailty", "reason": "Weak."})
        session.add({"kind": "nothing"})
        assert (session.card(), session.result.sets) == (None, ({"age", "sex"},))


def test_a_program_can_deal_with_several_unmeasured_causes_one_at_a_time(tmp_path):
    (diagram := tmp_path / "d.dagitty").write_text(World("U1>X U1>Y U2>X U2>Y").dagitty())
    with Session(
        tmp_path / "r.jsonl", reviewer="script", kind="script", diagram=diagram
    ) as session:
        session.confirm(*session.card().suggested)
        session.add({"kind": "aside", "cause": "U1", "reason": "Weak."})
        session.add({"kind": "nothing"})
        assert (session.card(), session.result.status) == (None, "none_exists")


def test_a_program_that_is_unsure_of_an_exclusion_still_gets_its_set(tmp_path):
    with start(tmp_path, World("A>X A>Y P>Y").dagitty()) as review:
        review.choose(
            together("open", [row.id for row in proposed(review).rows if row.headline == "P"])
        )
        assert follow(review).sets == ({"A"},)
        assert [
            each.name for each in [*review.state.account.columns.values()] if each.doubtful
        ] == ["P"]
