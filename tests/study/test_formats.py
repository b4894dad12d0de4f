"""Word, PDF, HTML, JSON, YAML and R files give the same variables as a table would."""

import json
import sys

import docx
import pytest

from confsel.agent.errors import InputError
from confsel.agent.study.codebook import LayoutError, parse_codebook, preview_codebook
from confsel.agent.study.codebook.formats import r_data, tree
from confsel.agent.study.files import Upload
from tests.study.builders import (
    drawn_pdf,
    pdf,
    pdf_table,
    r_file,
    r_frame,
    r_vector,
    read_labels,
    text_file,
    web_page,
    word,
    words_at,
)
from tests.study.test_documents import saved

EXPECTED = {"pack_yrs": "Pack-years smoked", "fev1": "Forced expiratory volume in a second"}
SMOKED, VOLUME = EXPECTED.values()
HEADER = ["Variable", "Description"]
FIRST, SECOND = map(list, EXPECTED.items())
ROWS = [HEADER, FIRST, SECOND]
LINES = [f"{name}: {label}" for name, label in EXPECTED.items()]
PROSE = "These variables were recorded at the first visit, by a nurse or by the doctor on call."
CODES = [["Code", "Meaning"], ["L", "Light smoker"], ["H", "Heavy smoker"]]


@pytest.mark.parametrize(
    "blocks",
    [
        [PROSE, ROWS, "Source: the clinic", "Version: the second"],
        [[HEADER, FIRST], CODES, PROSE, [HEADER, SECOND]],
        [PROSE, PROSE, *LINES, CODES],
        [[["Name", "pack_yrs"], ["Label", SMOKED]], [["Name", "fev1"], ["Label", VOLUME]]],
        [[["Author", "The data team"]], ROWS],
    ],
)
def test_a_document_s_variables_are_found_among_its_prose_and_other_tables(blocks):
    marked = [f"<p>{block}</p>" if isinstance(block, str) else block for block in blocks]
    for file in (word(*blocks), web_page(*marked)):
        assert read_labels(file) == EXPECTED


def test_word_s_merged_cells_keep_their_columns_and_a_table_in_a_cell_is_left_out():
    document = docx.Document()
    table = document.add_table(4, 3)
    rows = [
        ["Variable", "Unit", "Label"],
        ["Lungs"],
        ["pack_yrs", "y", SMOKED],
        ["fev1", "", VOLUME],
    ]
    for row, texts in zip(table.rows, rows, strict=True):
        for cell, text in zip(row.cells, texts, strict=False):
            cell.text = text
    table.cell(1, 0).merge(table.cell(1, 2))
    table.cell(3, 0).merge(table.cell(3, 1))
    table.cell(2, 2).add_table(1, 2).cell(0, 0).text = "Northfield"
    table.cell(3, 2).paragraphs[0].add_run("secret").font.hidden = True
    assert read_labels(saved("a.docx", document.save)) == EXPECTED


def test_word_s_bullets_are_a_list_whose_inner_bullets_are_codes():
    document = docx.Document()
    document.add_heading("Lung study: variables")
    for line in LINES:
        document.add_paragraph(line, "List Bullet")
        document.add_paragraph("low: under the median", "List Bullet 2")
    assert read_labels(saved("a.docx", document.save)) == EXPECTED


@pytest.mark.parametrize(
    "html",
    [
        f"<ul><li><code>pack_yrs</code> {SMOKED}<ul><li>none: never</ul><li><b>fev1:</b> {VOLUME}",
        f"<dl><dt>pack_yrs<dd>{SMOKED}<dt>fev1</dt><dd><p>{VOLUME}</dl>",
        f"<h3>pack_yrs</h3><p>{SMOKED}<pre>## Northfield</pre><h3>fev1</h3><p>{VOLUME}",
        f"<p>{LINES[0]}<br>{LINES[1]}<script>town: Northfield town</script><p hidden>a: b",
        f"<dl><dt>Variable Name: <dd>pack_yrs<dt>SAS Label: <dd>{SMOKED}<dt>Target: <dd>All</dl>"
        f"<dl><dt>Variable Name: <dd>fev1<dt>SAS Label: <dd>{VOLUME}<dt>Target: <dd>All</dl>",
        "<table><tr><td>Menu<td><table><tr><th>Form<th>Name<th>Label<tr><td colspan=3>Lungs"
        f"<tr><td rowspan=2>A<td>pack_yrs<td>{SMOKED}<table><tr><td>Northfield<td>3</table>"
        "<tr><td>fev1<td>Forced<br>expiratory <i>vol</i>ume in a second</table></table>",
    ],
)
def test_a_web_page_s_lists_and_merged_cells(html):
    assert read_labels(web_page(html)) == EXPECTED


def test_a_web_page_is_decoded_as_it_declares():
    page = "<meta charset=windows-1251><table><tr><td>variable<td>label<tr><td>age<td>возраст"
    assert read_labels(text_file(page, "a.html", "cp1251")) == {"age": "возраст"}


@pytest.mark.parametrize("ruled", [True, False])
def test_a_pdf_s_table_runs_over_lines_and_pages(ruled):
    def page(number, rows):
        margins = words_at(40, 770, "Lung study") + words_at(400, 770, "Draft")
        return margins + pdf_table(rows, ruled) + words_at(300, 30, f"Page {number} of 3")

    file = drawn_pdf(
        words_at(40, 740, PROSE) + page(1, [HEADER, ["pack_yrs", "Pack-\nyears smoked"]]),
        page(2, [HEADER, ["age", "Age"], ["fev1", "Forced expiratory volume"]]),
        page(3, [HEADER, ["", "in a second"], ["sex", "Sex"]]),
    )
    assert read_labels(file) == EXPECTED | {"age": "Age", "sex": "Sex"}


def test_a_pdf_s_list_keeps_a_label_that_wraps():
    lines = [LINES[0], "fev1: Forced expiratory volume", "in a second"]
    drawing = "".join(words_at(40, 680 - 12 * n, line) for n, line in enumerate(lines))
    assert read_labels(drawn_pdf(words_at(40, 700, "Lungs: all", 16) + drawing)) == EXPECTED


DESCRIBED = {
    name: {"Description": label, "Levels": {"1": "Low"}} for name, label in EXPECTED.items()
}
LISTED = [{"name": name, "type": "number", "label": label} for name, label in EXPECTED.items()]


@pytest.mark.parametrize(
    "value",
    [
        EXPECTED,
        DESCRIBED,
        LISTED,
        ROWS,
        {"title": "Lungs", "labels": EXPECTED},
        {"habits": {"pack_yrs": SMOKED}, "lungs": {"fev1": VOLUME}},
        {"habits": {"pack_yrs": DESCRIBED["pack_yrs"]}, "lungs": {"fev1": DESCRIBED["fev1"]}},
        {"about": {"name": "Lungs", "description": PROSE}, "columns": DESCRIBED},
        {"type": "object", "properties": DESCRIBED},
        {"resources": [{"name": "lungs", "title": PROSE, "schema": {"fields": LISTED}}]},
        {"variables": [{name: label} for name, label in EXPECTED.items()]},
        {"variables": [{"id": name, "label": {"en": label}} for name, label in EXPECTED.items()]},
        {"variable": list(EXPECTED), "label": list(EXPECTED.values())},
        {"variable": dict(enumerate(EXPECTED)), "label": dict(enumerate(EXPECTED.values()))},
    ],
)
@pytest.mark.parametrize("name", ["a.json", "a.yaml", "standard input"])
def test_the_variables_are_found_however_json_nests_them(value, name):
    assert read_labels(text_file(json.dumps(value), name)) == EXPECTED


def test_yaml_s_words_stay_text_and_an_entry_may_inherit():
    text = (
        "variables:\n  no: &a {label: 1.10, type: int}\n  on: {label: ~, type: int}\n  y: {<<: *a}"
    )
    assert read_labels(text_file(text.replace("1.10", "Off"), "a.yml")) == {
        "no": "Off",
        "on": "",
        "y": "Off",
    }


def test_toml_and_json_lines():
    toml = "".join(f'[{name}]\nlabel = "{label}"\n' for name, label in EXPECTED.items())
    assert read_labels(text_file(toml, "a.toml")) == EXPECTED
    assert read_labels(text_file("\n".join(map(json.dumps, LISTED)), "a.jsonl")) == EXPECTED


def test_half_of_a_character_in_json_is_dropped():
    text = r'[{"variable": "age\ud83d", "label": "Age \ud83d"}]'
    assert read_labels(text_file(text, "a.json")) == {"age": "Age"}


def test_data_in_json_gives_its_keys():
    text = '{"rows": [{"town": "Northfield", "ldl": 3}, {"town": "Eastwick", "ldl": 4}]}'
    assert read_labels(text_file(text, "a.json")) == {"town": "", "ldl": ""}


COHORT = r_frame(
    pack_yrs=r_vector([20, 0], label=r_vector([SMOKED])),
    town=r_vector([1, 2], levels=r_vector(["Northfield", "Eastwick"])),
)
BOOK = r_frame(
    variable=r_vector(list(EXPECTED)), label=r_vector([1, 2], levels=r_vector([SMOKED, VOLUME]))
)


def test_an_r_data_frame_gives_its_names_and_labels():
    for file in (r_file(COHORT), r_file(seed=r_vector([1]), cohort=COHORT)):
        assert read_labels(file) == {"pack_yrs": SMOKED, "town": ""}


def test_an_r_workspace_gives_the_frame_that_is_a_codebook_or_the_one_named():
    file = r_file(cohort=COHORT, book=BOOK)
    assert read_labels(file) == EXPECTED
    assert list(read_labels(file, sheet="cohort")) == ["pack_yrs", "town"]
    assert [preview.title for preview in preview_codebook(file)] == ["cohort", "book"]


def test_an_r_frame_with_a_column_for_each_participant_is_in_doubt():
    with pytest.raises(LayoutError, match="could be participants' own") as doubt:
        read_labels(r_file(r_frame(P001=r_vector([1]), P002=r_vector([2]))))
    assert "P001" not in str(doubt.value)


@pytest.mark.parametrize(
    ("file", "cause"),
    [
        (word(PROSE, PROSE), "not split into a name and a label"),
        (web_page("<script>draw()</script>"), "it has no table and no text"),
        (pdf(""), "probably scanned"),
        (pdf("a", password="secret"), "encrypted"),
        (Upload("a.docx", b"not Word"), "not a Word document"),
        (text_file('{"a": 1,\n"b" 2}', "a.json"), "line 2 is not valid JSON"),
        (text_file("[" * 5000 + "]" * 5000, "a.json"), "nested too deeply"),
        (text_file("a: b\nc: d: e", "a.yaml"), "line 2 is not valid YAML"),
        (text_file("a: &a [*a]", "a.yaml"), "nested too deeply"),
        (text_file('{"report_format": 1}', "a.json"), "confsel's report or log"),
        (text_file("just words", "a.yaml"), "no list of variables"),
        (text_file("a = 1\nb", "a.toml"), "not valid TOML"),
        (r_file(r_vector([1, 2])), "no data frame"),
        (r_file(b"\0\0\0\x18"), "an R object that is not read"),
        (Upload("a.rds", r_file(COHORT).data[:60]), "damaged"),
        (Upload("a.rda", b"name,label"), "not an R data file"),
    ],
)
def test_a_refusal_names_its_cause(file, cause):
    with pytest.raises(InputError, match=cause):
        read_labels(file)


@pytest.mark.parametrize(("library", "file"), [("rdata", r_file(COHORT)), ("pdfplumber", pdf("a"))])
def test_a_missing_extra_is_named(monkeypatch, library, file):
    monkeypatch.setitem(sys.modules, library, None)
    with pytest.raises(InputError, match=r"confsel\[stats\]"):
        parse_codebook(file)


def test_what_grows_when_it_is_unpacked_has_a_limit(monkeypatch):
    monkeypatch.setattr(r_data, "MAX_UNPACKED_BYTES", 50)
    monkeypatch.setattr(tree, "MAX_YAML_VALUES", 50)
    aliases = "a: &a [x, x, x, x]\nb: &b [*a, *a, *a, *a]\nc: [*b, *b, *b, *b]"
    for file in (r_file(COHORT), text_file(aliases, "a.yaml")):
        with pytest.raises(InputError, match="over the limit"):
            parse_codebook(file)
