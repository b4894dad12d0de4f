from pathlib import Path

import pytest

from confsel.agent.evaluate.case import load_case
from confsel.agent.examples import FOLDER
from tests.support.graphs import World
from tests.support.scripted_model import IN, MAYBE_IN, ScriptedModel
from tests.support.stand_in import StandIn, error

# A confounds, U confounds through B, D is a mediator, and M is a collider.
DIAGRAM = World("A>X A>Y U>B B>X U>Y X>D D>Y U1>X U1>M U2>M U2>Y").dagitty()


@pytest.mark.parametrize(
    ("members", "sufficient", "missed", "harmful"),
    [("AB", True, "", ""), ("A", False, "B", ""), ("ABD", False, "", "D"), ("BM", False, "A", "M")],
)
def test_a_set_is_judged_by_the_diagram(tmp_path, members, sufficient, missed, harmful):
    (tmp_path / "d.dagitty").write_text(DIAGRAM)
    found = load_case(tmp_path / "d.dagitty").judge(set(members))
    assert (found.sufficient, found.missed, found.harmful) == (sufficient, [*missed], [*harmful])


def test_adjusting_for_everything_does_not_win(tmp_path):
    (tmp_path / "d.dagitty").write_text(World("A>X A>Y U>B B>X U>Y I>X P>Y").dagitty())
    found = load_case(tmp_path / "d.dagitty").judge(set("ABIP"))
    assert (found.sufficient, found.needless) == (True, ["I", "P"])


class Careless(ScriptedModel):
    """Is sure that B is no confounder, and leans toward the mediator D being one."""

    def __init__(self):
        super().__init__({"A": IN, "D": MAYBE_IN})

    def baseline(self, prompt):
        return {"reason": "They come first.", "confounders": ["A", "B"]}


def test_evaluate_counts_a_models_errors_and_resumes(confsel, file, monkeypatch):
    command = ("evaluate", file("d.dagitty", DIAGRAM), "--model", "stand-in", "--json")
    model = Careless()
    with StandIn(
        lambda body: model(body) if len(server.requests) != 3 else error(401, "")
    ) as server:
        monkeypatch.setenv("OPENAI_BASE_URL", server.url)
        assert confsel(*command).code == 3
        total = confsel(*command).json["total"]
        asked = len(server.requests)
        assert (confsel(*command).json["total"], len(server.requests)) == (total, asked)
    scores = {way: (t["sufficient"], t["missed"], t["harmful"]) for way, t in total.items()}
    assert scores == {
        "baseline": (1, 0, 0),
        "draft": (0, 1, 1),
        "doubts_settled": (0, 1, 0),
        "rows_judged": (1, 0, 0),
        "reviewed": (1, 0, 0),
    }
    assert (total["draft"]["median_calls"], total["draft"]["false_nothing_further"]) == (3, 1)
    assert [total[way]["corrections"] for way in ("doubts_settled", "rows_judged")] == [1, 2]
    assert not any(secret in str(server.requests) for secret in ("->", "U1"))


def test_truthful_review_is_sufficient_on_the_bundled_diagrams(confsel, monkeypatch):
    with StandIn(Careless()) as server:
        monkeypatch.setenv("OPENAI_BASE_URL", server.url)
        done = confsel("evaluate", "--model", "stand-in")
    bundled = len(list((FOLDER / "evaluation").glob("*.dagitty")))
    assert f"reviewed {bundled} of {bundled} 0 0" in " ".join(done.out.split())
    assert len(list(Path("confsel-evaluation").glob("*.jsonl"))) == 4 * bundled
