import pytest

from confsel.agent import ConfselError, Session

WHO = {"reviewer": "test script", "kind": "script"}
AGE = {"kind": "cause", "variable": {"name": "age"}, "effects": [{"on": "X"}, {"on": "Y"}]}


def test_a_notebook_opens_steps_resumes_and_reports(tmp_path):
    log = tmp_path / "r.jsonl"
    with Session(log, exposure="X", outcome="Y", **WHO) as session:
        session.add(AGE)
        with pytest.raises(ConfselError, match="not a valid row"):
            session.add({"kind": "guess"})
    with Session(log, **WHO) as session:
        assert "alike in “age”" in session.card().text
        session.add({"kind": "nothing", "reason": "All is covered."})
        assert (session.card(), session.result.sets) == (None, (frozenset({"age"}),))
        assert b"SCRIPTED" in session.report("md")


def test_unsure_of_a_row_that_is_in_leaves_the_search_open(tmp_path):
    (diagram := tmp_path / "d.dagitty").write_text("dag { X [exposure] Y [outcome] A -> {X Y} }")
    with Session(tmp_path / "r.jsonl", reviewer="script", kind="script", diagram=diagram) as s:
        s.unsure(*s.card().suggested)
        while card := s.card():
            s.confirm(*card.suggested)
        assert s.result.status == "open"
