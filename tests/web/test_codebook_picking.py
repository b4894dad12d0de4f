"""In the browser, a codebook that is in doubt is shown, and the user picks its columns."""

from tests.study.builders import workbook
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
