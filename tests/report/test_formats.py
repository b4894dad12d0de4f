import codecs
import csv
import json
import os
import subprocess
import sys
import zipfile
from io import BytesIO, StringIO
from pathlib import Path

import docx
import openpyxl
import pytest
from lxml import html
from markdown_it import MarkdownIt

from confsel.agent.cards.rows import NothingRow
from confsel.agent.errors import InputError
from confsel.agent.log.entries import Reviewer
from confsel.agent.log.output import write_output
from confsel.agent.report.content.records import Report
from confsel.agent.report.formats import FORMATS, render
from confsel.agent.report.writers.schema import report_schema
from tests.report.cases import AWKWARD, CASES, A, answer
from tests.support import reviews

SCHEMA = Path(__file__).parents[2] / "docs" / "report.schema.json"


def page(state, format):
    text = render(state, format).decode()
    if format == "md":
        text = MarkdownIt("commonmark").enable(["table", "strikethrough"]).render(text)
    return html.fromstring(text)


def text_of(state, format):
    if format == "docx":
        return "".join(docx.Document(BytesIO(render(state, format))).element.xpath("//w:t/text()"))
    if format in ("md", "html"):
        return page(state, format).text_content()
    if format == "xlsx":
        rows = openpyxl.load_workbook(BytesIO(render(state, format))).active.values
        return " ".join(text for row in rows for text in row if text)
    return render(state, format).decode()


def sheet(state):
    return list(csv.DictReader(StringIO(render(state, "csv").decode("utf-8-sig"), newline="")))


FLAGS = {
    "draft": "UNREVIEWED DRAFT",
    "mixed": "UNREVIEWED DRAFT",
    "scripted": "SCRIPTED",
    "unframed": "OPEN:",
    "unfinished": "OPEN:",
    "unsure": "OPEN:",
    "audit_with_mediator": "NOT SUFFICIENT",
    "audit_with_open_path": "NOT SUFFICIENT",
}


@pytest.mark.parametrize("name", CASES)
def test_every_format_carries_the_last_hash_and_just_the_warnings_that_apply(state_of, name):
    state = state_of(name)
    for format in FORMATS.keys() - ({"png", "ris"} if state.rulings else {"png", "ris", "csv"}):
        text = text_of(state, format)
        assert state.entries[-1].hash in text
        assert {flag for flag in FLAGS.values() if flag in text} == {FLAGS.get(name)} - {None}
        if format in ("md", "html", "docx"):
            assert "CONDITIONAL" not in text


def test_the_same_log_gives_the_same_bytes_whatever_the_hash_seed_and_clock(log_of):
    program = """
import hashlib, pathlib, sys, time
from confsel.agent.report.formats import FORMATS, render
from confsel.agent.review.verify import load_state
time.time = lambda: 1e9 + 1e6 * int(sys.argv[1])
for log in sys.argv[2:]:
    for format in FORMATS:
        data = render(load_state(pathlib.Path(log))[0], format)
        print(log, format, hashlib.sha256(data).hexdigest())
"""
    logs = [log_of(name) for name in ("modelled", "several", "demo", "audit_with_open_path")]
    first, second = (
        subprocess.check_output(
            [sys.executable, "-c", program, seed, *logs], env=os.environ | {"PYTHONHASHSEED": seed}
        ).splitlines()
        for seed in "12"
    )
    assert first == second
    assert len(first) == len(logs) * len(FORMATS)


def test_an_unknown_format_names_the_known_ones(state_of):
    with pytest.raises(InputError, match="md, html, docx, csv, json, dagitty"):
        render(state_of("demo"), "pdf")


@pytest.mark.parametrize("format", FORMATS)
def test_a_report_is_not_mistaken_for_a_log(state_of, tmp_path, format):
    write_output(tmp_path / "report", render(state_of("demo"), format))
    write_output(tmp_path / "report", b"newer")
    assert (tmp_path / "report").read_bytes() == b"newer"


@pytest.mark.parametrize("format", ["md", "html"])
def test_names_stay_text_and_every_link_leads_to_a_heading(state_of, format):
    tree = page(state_of("awkward"), format)
    first_cells = [cell.text_content() for cell in tree.xpath("(//table)[1]//td[1]//strong")]
    assert first_cells == sorted([*AWKWARD[:4], "bell\ufffd\ufffd"], key=str.casefold)
    assert tree.xpath("//script | //img | //link | //ol | //td//code | //@src") == []
    headings = {"#" + h.text.lower().replace(" ", "-") for h in tree.xpath("//h4")}
    assert set() < set(tree.xpath("//@href")) <= headings


def test_word_has_real_headings_tables_links_and_an_alarm_on_every_page(state_of):
    data = render(state_of("modelled"), "docx")
    word = docx.Document(BytesIO(data))
    headings = [p.text for p in word.paragraphs if p.style.name == "Heading 1"]
    assert headings[:3] == ["Estimand", "Selection of confounders", "Covariates"]
    assert [cell.text for cell in word.tables[0].columns[1].cells] == [
        "Measured by",
        "age",
        "falls",
        "ldl",
        "smk, pack years",
    ]
    links = set(word.element.xpath("//w:hyperlink/@w:anchor"))
    assert set() < links <= set(word.element.xpath("//w:bookmarkStart/@w:name"))
    assert "LDL cholesterol" in word.element.xpath("//w:drawing//w:t/text()")
    assert "Arrows run from" in word.element.xpath("//wp:docPr/@descr")[0]
    assert word.sections[0].header.paragraphs[0].text == ""
    draft = docx.Document(BytesIO(render(state_of("draft"), "docx", appendix=False)))
    assert draft.sections[0].header.paragraphs[0].text == "UNREVIEWED DRAFT"
    assert zipfile.ZipFile(BytesIO(data)).testzip() is None


def test_csv_has_one_row_a_decision_in_the_order_made(state_of):
    rows = sheet(state_of("modelled"))
    assert [row["action"] for row in rows] == [
        *("confirm", "confirm", "edit", "merge", "confirm", "reject"),
        *("confirm", "confirm", "confirm", "edit"),
    ]
    assert (rows[1]["proposed_by"], rows[1]["decided_by"]) == ("model: stand-in", "Reviewer A")
    assert rows[1]["proposal"].endswith("[model; reference unverified]")
    assert rows[8]["second_opinions"] == "Reviewer B dissents. Education is missing."


def test_csv_keeps_accents_for_excel_and_runs_no_formula(state_of):
    state = state_of("awkward")
    assert render(state, "csv").startswith(codecs.BOM_UTF8)
    cells = [cell for row in sheet(state) for cell in row.values()]
    assert any(cell.startswith(AWKWARD[2]) for cell in cells)
    assert f"'{AWKWARD[1]}" in cells
    assert not any(cell.startswith((*"=+-@\t\r ",)) for cell in cells)


@pytest.mark.parametrize("start", ["=", "+", "-", "@", "＝", " \t-"])
def test_csv_disarms_every_way_to_start_a_formula(tmp_path, start):
    with reviews.start(tmp_path, by=A) as review:
        review.add(review.card, reviews.cause("age"))
        review.reject(["2.1"], f"{start}1+1", "Changed.")
        assert sheet(review.state)[-1]["reason"] == f"'{start.strip()}1+1"


@pytest.mark.parametrize("format", ["md", "html", "docx"])
def test_a_script_never_goes_by_a_bare_name(tmp_path, format):
    with reviews.start(tmp_path, by=Reviewer(name="A. Reviewer", kind="script")) as review:
        answer(review, reviews.cause("age", meaning="Years."), NothingRow(reason="No more."))
        text = text_of(review.state, format)
    assert text.count("A. Reviewer") == text.count("script “A. Reviewer”") > 0


def test_json_leads_with_the_result_and_reads_back(state_of, report_of):
    data = render(state_of("several"), "json")
    fields = json.loads(data)
    assert [fields[key] for key in ("status", "sets", "reviewed")] == [
        "sufficient",
        [["C"], ["B"]],
        True,
    ]
    assert Report.model_validate_json(data) == report_of("several")


def test_the_published_schema_is_that_of_the_code():
    """Republish: `python -m confsel.agent.report.writers.schema > docs/report.schema.json`."""
    assert json.loads(SCHEMA.read_text("utf-8")) == report_schema()
