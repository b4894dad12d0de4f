"""A finished review, and a script that fills in its sheet as a co-author would."""

from io import BytesIO
from pathlib import Path

import openpyxl

from confsel.agent.cards.rows import AsideRow, NothingRow
from confsel.agent.cards.screened import ScreenRow
from confsel.agent.log.entries import Reviewer
from confsel.agent.report.formats import render
from confsel.agent.review.comments.intake import take_sheets
from confsel.agent.review.comments.remarks import list_remarks
from confsel.agent.review.rules.choices import Pick
from confsel.agent.study.files import Upload
from confsel.agent.study.study import Column, Study
from tests.support.reviews import cause, start

LOGS = Path(__file__).parents[1] / "logs"
LEAD = Reviewer(name="Lead", kind="person")
LABELS = {
    "age": "Age in years",
    "sex": "Sex",
    "sbp": "Systolic pressure",
    "dbp": "Diastolic pressure",
    "stay": "Length of stay",
    "height": "Height",
    "smoke": "Smokes now",
    "grip": "Grip strength",
}
STUDY = Study(
    description="Does X change Y?",
    exposure="X",
    outcome="Y",
    codebook=tuple(Column(name=name, label=label) for name, label in LABELS.items()),
)
PRESSURE = ScreenRow(name="blood pressure", columns=("sbp", "dbp"), role="confounder")


def finished(folder, by=LEAD):
    """In: age, sex (in doubt) and blood pressure. Set aside: frailty. Never considered: grip."""
    review = start(folder, STUDY, by=by, screens=1)
    review.add(review.card, PRESSURE, here=True)
    review.add(review.card, cause("frailty", measured="no"), here=True)
    choices = {"age": "in", "sex": "in", "stay": "consequence", "height": "out", "smoke": "out"}
    review.choose([Pick(f"@{name}", choice) for name, choice in choices.items()])
    review.choose([Pick(review.state.account.concepts["sex"].row_id, "unsure")], "On reflection.")
    close(review)
    return review


def close(review):
    """Set aside whatever is not measured, and say that there is nothing further."""
    while card := review.card:
        if card.question.kind == "mediators":
            review.add(card, AsideRow(cause=card.question.cause, reason="Unrecorded."))
        else:
            review.add(card, NothingRow(reason="All is covered."), here=True)


def blank(review):
    return openpyxl.load_workbook(BytesIO(render(review.state.first, "xlsx")))


def row_of(book, item):
    return next(row for row in book.active.iter_rows() if row[0].value == item)


def fill(book, views=None, missed=(), name="Clinician"):
    """`views` gives a view, or a view and a comment, for each item."""
    row_of(book, "Your name")[1].value = name
    for item, said in (views or {}).items():
        row = row_of(book, item)
        row[4].value, row[5].value = said if isinstance(said, tuple) else (said, None)
    free = (row for row in book.active.iter_rows() if "we missed" in (row[1].value or ""))
    for (variable, comment), row in zip(missed, free, strict=False):
        row[0].value, row[5].value = variable, comment
    return book


def saved(book, name="back.xlsx"):
    book.save(data := BytesIO())
    return Upload(name, data.getvalue())


def returned(review, views=None, missed=(), name="Clinician"):
    """Take in a sheet, and give the id of each comment by what it is about."""
    take_sheets(review, [saved(fill(blank(review), views, missed, name))])
    return {each.about.subject: each.id for each in list_remarks(review.state)}


def views_in(review):
    return {(r.about.subject, r.view, r.text) for r in list_remarks(review.state)}
