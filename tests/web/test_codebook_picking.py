"""In the browser, a codebook that is in doubt is shown, and the user picks its columns."""

import re

from tests.study.builders import workbook
from tests.web.driving import button, follow, press
from tests.web.visitor import words

ROWS = [["Texte", "Nom", "Exemple"], ["Âge <b>", "age", "a&b"], ["Pression", "pas", "secret"]]
PICKED = {"sheet": "Liste", "header_row": "1", "name_column": "2", "label_column": "1"}


def upload(visitor, name, data):
    fields = {"text": "A study", "reviewer": "A", "exposure": "X", "outcome": "Y"}
    return visitor.post(f"{visitor.url}start", {"codebook": (name, data)}, **fields)


def test_the_rows_are_shown_and_only_the_picked_columns_are_kept(visitor, tmp_path):
    asked = upload(visitor, "liste.xlsx", workbook(Lisez=[["Bonjour"]], Liste=ROWS).data)
    assert "none of its 2 sheets" in words(asked)
    assert "<td>a&amp;b</td>" in visitor.get(f"{asked.url}?sheet=1").text

    unsettled = visitor.post(asked.url, **PICKED | {"header_row": "0", "name_column": ""})
    assert (unsettled.status_code, "secret" in unsettled.text) == (422, False)

    plan = visitor.post(asked.url, **PICKED)
    assert "pas Pression" in words(plan)
    visitor.post(plan.url)
    (log,) = (path.read_text("utf-8") for path in tmp_path.glob("*.jsonl"))
    assert ("Pression" in log, "secret" in log) == (True, False)


def test_a_codebook_that_was_read_can_be_read_another_way(visitor):
    plan = upload(visitor, "vars.csv", b"variable,label,fuller\nsbp,SBP,Systolic pressure\n")
    key = plan.text.partition("codebooks/")[2].partition('"')[0]
    picked = {"header_row": "1", "name_column": "1", "label_column": "3"}
    assert "sbp Systolic pressure" in words(visitor.post(f"{visitor.url}codebooks/{key}", **picked))


def marked(response):
    return dict(re.findall(r'name="(\w+)" value="(\d+)"[^>]* checked', response.text))


def picker_of(visitor, plan):
    return visitor.url + re.search(r"codebooks/\w+", plan.text)[0]


def test_the_picker_starts_from_the_sheet_and_columns_that_were_read(visitor):
    book = [["Title"], ["Label", "Variable", "Fuller"], ["SBP", "sbp", "Systolic pressure"]]
    plan = upload(visitor, "a.xlsx", workbook(About=[["Read me"]], Book=book).data)
    picker = visitor.get(picker_of(visitor, plan))
    assert 'name="sheet" value="Book"' in picker.text
    assert marked(picker) == {"header_row": "2", "name_column": "2", "label_column": "1"}
    assert marked(visitor.get(f"{picker.url}?sheet=0")).get("header_row") != "2"

    plan = visitor.post(picker.url, sheet="Book", **marked(picker) | {"label_column": "3"})
    assert marked(visitor.get(picker_of(visitor, plan)))["label_column"] == "3"


def test_in_doubt_nothing_is_marked_and_a_header_far_down_can_be_picked(visitor):
    text = "Remarque,\n" * 40 + "\n".join(map(",".join, ROWS))
    asked = upload(visitor, "liste.csv", text.encode())
    assert (marked(asked), 'name="header_row" value="41"' in asked.text) == ({}, True)
    assert "pas Pression" in words(visitor.post(asked.url, **PICKED | {"header_row": "41"}))


def test_lines_can_be_split_another_way_and_go_back_leaves_the_picker(serve, page):
    page.goto(url := serve())
    page.get_by_label("Describe the study").fill("Does X change Y?")
    file = {"name": "a.txt", "mimeType": "text/plain", "buffer": b"Pas Son pouls\nTas Sa taille"}
    page.locator("[name=codebook]").set_input_files(file)
    press(page, "Continue")
    follow(page, "the first space")
    page.get_by_label("No header").check()
    button(page, "Read it this way").click()
    assert page.locator("[name=name_column]:invalid").count() == 3
    page.get_by_label("Column 1: Names").check()
    page.get_by_label("Column 2: Labels").check()
    press(page, "Read it this way")
    assert page.get_by_role("row", name="Tas Sa taille").count() == 1
    page.go_back()
    follow(page, "Go back")
    assert page.url == url


def test_the_last_row_can_be_given(visitor):
    asked = upload(visitor, "liste.xlsx", workbook(Liste=ROWS).data)
    assert "1 variable was read" in words(visitor.post(asked.url, **PICKED, last_row="2"))


def test_what_is_kept_of_the_first_variables_is_shown(visitor):
    plan = upload(visitor, "vars.csv", b"variable,label,codes,wave\nsex,Sex,1=<Male; 2=Female,1\n")
    for page in (plan, visitor.get(picker_of(visitor, plan))):
        assert "Values: 1 = &lt;Male; 2 = Female" in page.text
        assert "Timing: wave 1" in words(page)
