import json
from pathlib import Path

import pytest

from confsel.agent.examples import FOLDER


@pytest.fixture
def log(confsel):
    confsel("demo", "--log", "demo.jsonl")
    return Path("demo.jsonl")


def test_a_reports_format_follows_its_suffix(confsel, log):
    assert confsel("report", log, "-o", "r.JSON").code == 0
    assert json.loads(Path("r.JSON").read_text("utf-8"))["reviewed"] is False
    assert "Give --format" in confsel("report", log, "-o", "r.pdf").err


def test_a_report_never_overwrites_a_log(confsel, log):
    before = log.read_bytes()
    assert confsel("report", log, "--format", "md", "-o", log).code == 2
    assert log.read_bytes() == before


def test_verify_exposes_a_shortened_log_only_by_its_expected_hash(confsel, log):
    last = confsel("verify", log, "--json").json["hash"]
    assert confsel("verify", log, "--expect", last).code == 0
    log.write_bytes(b"".join(log.read_bytes().splitlines(keepends=True)[:-1]))
    assert [confsel("verify", log, *more).code for more in ((), ("--expect", last))] == [0, 1]


def test_verify_names_the_first_bad_line(confsel, log):
    log.write_bytes(log.read_bytes().replace(b'"kind":"draft"', b'"kind":"person"'))
    done = confsel("verify", log)
    assert (done.code, "line 3 is damaged" in done.err) == (1, True)


def test_variables_lists_what_was_read(confsel):
    read = confsel("variables", FOLDER / "nhefs-codebook.csv", "--json").json
    assert (len(read), read[1]["name"], read[1]["label"]) == (64, "age", "Age at baseline")


def test_variables_shows_each_variable_s_details_and_group(confsel, file):
    book = file("book.csv", "variable,label,values,visit\nsex,Sex,1=Male; 9=Refused,Baseline\n")
    assert confsel("variables", book, "--json").json == [
        {
            "name": "sex",
            "label": "Sex",
            "type": "",
            "missing": ["9"],
            "section": "",
            "values": [{"code": "1", "label": "Male"}, {"code": "9", "label": "Refused"}],
            "timing": "Baseline",
            "applies_to": "",
            "group": "Baseline",
        }
    ]
    shown = [line.strip() for line in confsel("variables", book).out.splitlines()]
    assert shown == ["sex  Sex", "Values: 1 = Male; 9 = Refused", "Missing: 9", "Timing: Baseline"]


def test_a_report_replaces_a_report_but_not_the_study(confsel, file):
    confsel("review", file("study.md", "Does X change Y?"), "--log", "r.jsonl")
    codes = [confsel("report", "r.jsonl", "-o", name).code for name in ("r.md", "r.md", "study.md")]
    assert (codes, Path("study.md").read_text("utf-8")) == ([0, 0, 2], "Does X change Y?")


def test_the_first_part_and_the_diagram_can_be_had_alone(confsel, log):
    first = confsel("report", log, "--no-appendix").out
    assert confsel("report", log).out.startswith(f"{first}\n## Appendix")
    assert [confsel("report", log, "-o", name).code for name in ("d.svg", "d.png")] == [0, 0]
    assert Path("d.svg").read_bytes().startswith(b"<svg")
    assert Path("d.png").read_bytes().startswith(b"\x89PNG")


def test_verify_says_what_a_conditional_result_leaves(confsel):
    done = confsel("verify", Path(__file__).parents[1] / "logs" / "format-1.jsonl")
    assert "except through “frailty”" in " ".join(done.out.split())
