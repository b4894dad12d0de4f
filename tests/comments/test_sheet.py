"""The sheet goes out, is handled roughly, and comes back."""

import hashlib
import random
import shutil
from contextlib import suppress
from pathlib import Path

import pytest
from openpyxl.comments import Comment

from confsel.agent.cards.screened import ScreenRow
from confsel.agent.errors import InputError
from confsel.agent.report.formats import render
from confsel.agent.review.comments.inbox import inbox, tally
from confsel.agent.review.comments.intake import take_sheets
from confsel.agent.review.comments.remarks import list_remarks
from confsel.agent.review.comments.sheet import read_view
from confsel.agent.review.draft import DRAFTER
from confsel.agent.review.review import Review
from confsel.agent.review.rules.choices import Pick
from confsel.agent.review.verify import verify_log
from confsel.agent.study.files import Upload, read_file
from tests.comments.sheets import LEAD, LOGS, blank, close, fill, finished, row_of, saved, views_in
from tests.support.reviews import follow, start

VIEWS = {"age": "Agree", "height": ("Disagree", "It matters."), "frailty": "Unsure"}
TAKEN = {
    ("age", "agree", ""),
    ("height", "disagree", "It matters."),
    ("frailty", "unsure", ""),
    ("diet", "none", "Both ways."),
}


def filled(review):
    return fill(blank(review), VIEWS, [("diet", "Both ways.")])


def table(book):
    rows = list(book.active.values)
    return rows[[row[0] for row in rows].index("Item") :]


def test_it_lists_the_question_then_doubts_then_the_rest_and_fills_in_nothing(review):
    header, *rows = table(blank(review))
    assert header[4:] == ("Your view", "Comment")
    assert [row[0] for row in rows if row[0]] == [
        *("The question", "sex", "age", "blood pressure", "height", "smoke", "stay"),
        *("Variables never considered", "frailty", "The closing assumption"),
        *["Any other comment"] * 4,
    ]
    assert rows[3][1:3] == ("In: adjusted for", "Systolic pressure\nDiastolic pressure")
    assert {row[4:] for row in rows} == {(None, None)}
    assert row_of(blank(review), "Your name")[1].value is None


@pytest.mark.parametrize("name", ["=1+1", "@SUM(A1)", "a_x0041_b", "bell\x07"])
def test_a_name_stays_text_and_is_known_when_it_comes_back(review, name):
    row = ScreenRow(name=name, columns=("age",), role="confounder")
    review.edit(review.state.account.concepts["age"].row_id, row, amendment="Renamed.")
    close(review)
    book = blank(review)
    assert {cell.data_type for row in book.active for cell in row if cell.value} == {"s"}
    [cells] = (row for row in book.active if row[2].value == "Age in years")
    cells[4].value = "Agree"
    take_sheets(review, [saved(fill(book))])
    assert views_in(review) == {(name, "agree", "")}


def test_the_log_keeps_the_hash_and_the_route_and_changes_no_answer(review):
    before, file = review.result, saved(filled(review), "C:/mail/back.xlsx")
    take_sheets(review, [file])
    sheet = verify_log(review.log.path)[0].entries[-1].event
    assert (sheet.kind, sheet.by, sheet.author, sheet.file) == (
        "sheet",
        LEAD,
        "Clinician",
        "back.xlsx",
    )
    assert sheet.sha256 == hashlib.sha256(file.data).hexdigest()
    assert (views_in(review), review.result) == (TAKEN, before)


@pytest.mark.parametrize("seed", range(4))
def test_it_survives_sorting_and_deleted_rows_and_columns(review, seed):
    book, rng = filled(review), random.Random(seed)
    rows = [list(row) for row in book.active.values]
    header = [row[0] for row in rows].index("Item")
    name = next(row for row in rows if row[0] == "Your name")
    body = [row for row in rows[header + 1 :] if row[4] or row[5] or rng.random() < 0.5]
    rng.shuffle(body)
    body.insert(rng.randrange(len(body)) * (seed % 2), rows[header])  # The heading is sorted too.
    book.remove(book.active)
    tab = book.create_sheet("Mine")
    for row in (name, *body):
        tab.append([row[place] for place in (0, 1, 5, 4)])
    take_sheets(review, [saved(book)])
    assert views_in(review) == TAKEN


def test_it_survives_a_save_by_libreoffice(tmp_path):
    """A script filled in this sheet of the kept log, and LibreOffice 7.4 saved it."""
    with Review.open(Path(shutil.copy(LOGS / "format-3-comments.jsonl", tmp_path)), LEAD) as review:
        before = views_in(review)
        take_sheets(review, [read_file(Path(__file__).with_name("libreoffice.xlsx"))])
        assert views_in(review) - before == {
            ("height", "unsure", "First line.\nSecond line."),
            ("income", "none", "Both ways."),
        }
        assert list_remarks(review.state)[-1].author == "scripted referee"


@pytest.mark.parametrize(
    ("typed", "read"),
    [
        *((text, ("agree", "")) for text in ("agree", " AGREED ", "Yes.", "ok", "✓", "agre")),
        *((text, ("disagree", "")) for text in ("Dis agree", "don’t agree", "NO", "dissagree")),
        *((text, ("unsure", "")) for text in ("?", "not sure", "No idea", "unsrue")),
        ("Disagree, it comes later", ("disagree", "it comes later")),
        *((text, ("none", "")) for text in ("n/a", "No comment", "-")),
        *((text, ("none", text)) for text in ("", "agree?", "No, I agree", "degree", "3")),
    ],
)
def test_typed_variants(typed, read):
    assert read_view(typed) == read


def test_nothing_that_was_typed_is_lost(review):
    book = fill(blank(review), {"age": ("partly", "=see above"), "Any other comment": (None, 7)})
    row_of(book, "sex")[1].comment = Comment("A sticky note.", "")
    book.active.cell(row_of(book, "stay")[0].row, 8, "Off to the side.")
    book.active.append(["income", None, "in the tax file", None, None, "Poverty."])
    row_of(book, "height")[1].value = "In, surely"
    row_of(book, "smoke")[3].value += "\nI doubt it."
    row_of(book, "Your name")[3].value = "Sorry this is late."
    book.create_sheet("Extract").append([1, 70])
    cells = row_of(book, "blood pressure")
    cells[0].value, cells[4].value = "hypertension", "Disagree"
    assert take_sheets(review, [saved(book)])[1] == "Not read: the tab “Extract” of back.xlsx."
    assert views_in(review) == {
        ("height", "none", "[Typed under “Our answer”:] In, surely"),
        ("smoke", "none", "[Typed under “Reason”:] I doubt it."),
        ("Any other comment", "none", "Sorry this is late."),
        ("Any other comment", "none", "hypertension (In: adjusted for): Disagree"),
        ("age", "none", "partly =see above"),
        ("sex", "none", "A sticky note."),
        ("stay", "none", "Off to the side."),
        ("Any other comment", "none", "7"),
        ("income", "none", "in the tax file Poverty."),
    }
    assert len(inbox(review.state)) == 9


def test_a_view_is_of_the_answer_that_the_sheet_showed(review):
    book = fill(blank(review), {"height": "Disagree", "age": "Agree"})
    review.choose([Pick(review.state.account.concepts["height"].row_id, "in", "Second thoughts.")])
    review.rename("age", "years")
    [note] = take_sheets(review, [saved(book)])
    age, height = list_remarks(review.state)
    assert height.about.answer == "Out"
    assert (height.change, age.change) == ("The answer is now: In: adjusted for.", "")
    assert "changed since the sheet was made: 1." in note


def test_a_sheet_with_no_name_needs_one_and_holds_back_the_others(review):
    files = [saved(filled(review)), saved(fill(blank(review), VIEWS, name=None), "anon.xlsx")]
    with pytest.raises(InputError, match=r"anon\.xlsx: the sheet has no name"):
        take_sheets(review, files)
    assert not list_remarks(review.state)
    take_sheets(review, files, "Referee 1")
    sheets = [entry.event for entry in review.log.entries[-2:]]
    assert [(s.author, s.named_on_sheet) for s in sheets] == [
        ("Clinician", True),
        ("Referee 1", False),
    ]


def test_a_sheet_that_comes_again_counts_once_and_a_later_view_replaces_the_earlier(review):
    book = filled(review)
    take_sheets(review, [file := saved(book)])
    assert take_sheets(review, [file]) == ["back.xlsx has been taken in already."]
    take_sheets(review, [saved(fill(book, {"height": "Agree"}))])
    assert [each.about.subject for each in inbox(review.state)] == ["diet"]
    assert len(list_remarks(review.state)) == len(TAKEN) + 1


@pytest.mark.parametrize("again", [(None, "See above."), "Disagree"])
def test_a_later_sheet_with_no_other_view_leaves_an_objection_waiting(review, again):
    take_sheets(review, [saved(filled(review))])
    take_sheets(review, [saved(fill(blank(review), {"height": again}))])
    assert ("disagree", "It matters.") in [(r.view, r.text) for r in inbox(review.state)]
    assert tally(list_remarks(review.state))["disagree"] == 1


def test_a_sheet_can_be_undone(review):
    take_sheets(review, [saved(filled(review))])
    review.undo()
    assert (list_remarks(review.state), bool(review.result.sets)) == ([], True)


def test_what_cannot_be_taken_is_refused_by_its_cause(review, tmp_path):
    (other := tmp_path / "other").mkdir()
    with finished(other, LEAD.model_copy(update={"name": "Other"})) as elsewhere:
        foreign = saved(filled(elsewhere))
    twice = filled(review)
    twice.copy_worksheet(twice.active)
    headless = filled(review)
    row_of(headless, "Item")[4].value = "Verdict"
    size = len(review.log.entries)
    for file, cause in (
        (foreign, "made from another review"),
        (saved(fill(blank(review))), "no view and no comment"),
        (saved(fill(blank(review), VIEWS, name="lead")), "gave these answers"),
        (saved(twice), "several tables"),
        (saved(headless), "not a sheet of confsel's"),
        (Upload("a.ods", foreign.data), "save it as one"),
        (Upload("a.xlsx", b"id,age\n1,70\n"), "not an Excel workbook"),
        (Upload("a.xlsx", foreign.data[:900]), "damaged"),
        (Upload("a.xlsx", b""), "empty"),
    ):
        with pytest.raises(InputError, match=cause):
            take_sheets(review, [file])
    assert len(review.log.entries) == size


def test_a_damaged_sheet_is_read_or_refused_and_never_crashes(review):
    data, rng = saved(filled(review)).data, random.Random(0)
    for _ in range(25):
        damaged = bytearray(data)
        damaged[rng.randrange(len(data))] ^= 0xFF
        with suppress(InputError):
            take_sheets(review, [Upload("a.xlsx", bytes(damaged))])
    assert views_in(review) in (TAKEN, set())


def test_comments_on_a_draft_leave_it_a_draft(tmp_path):
    with start(tmp_path, "dag { X [exposure] Y [outcome] a -> {X Y} }", DRAFTER) as draft:
        follow(draft)
        book = fill(blank(draft), {"a": "Agree"})
    assert "UNREVIEWED DRAFT" in book.active["A2"].value
    with Review.open(draft.log.path, LEAD) as review:
        take_sheets(review, [saved(book)])
    state, _ = verify_log(draft.log.path)
    assert (state.result.sets, b"Clinician gave a view" in render(state, "md")) == (({"a"},), True)
