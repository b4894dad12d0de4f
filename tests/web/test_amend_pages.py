"""Amending a study, and starting from an earlier review, in the browser."""

from tests.web.visitor import logged, value, words


def finished(visitor):
    visitor.start()
    visitor.add_cause("age")
    visitor.say_nothing()


def test_an_amendment_is_shown_before_it_is_saved(visitor, tmp_path):
    finished(visitor)
    book = {"codebook": ("book.csv", b"name,label\nyears,Age\nsex,Sex\n")}
    preview = visitor.post(f"{visitor.review}/amend", files=book)
    assert "“age” is matched to no column" in words(preview)
    assert not logged(tmp_path).history.amendments
    picker = f"{visitor.url}codebooks/{preview.url.path.rpartition('/')[2]}"
    assert "Where are the variables?" in words(visitor.get(picker))
    preview = visitor.post(picker, header_row="1", name_column="1", label_column="0")
    form = {"stamp": value(preview, "stamp"), "reason": "The data came."}
    card = words(visitor.post(preview.url, **form))
    assert "Saved: the amendment of the study." in card
    assert "what measures “age”" in card
    assert visitor.post(preview.url, **form).status_code == 409
    [amendment] = logged(tmp_path).history.amendments
    assert (amendment.event.by.name, amendment.event.files) == ("Reviewer A", ("book.csv",))
    assert [column.label for column in amendment.event.codebook] == ["", ""]


def test_another_outcome_starts_from_the_resume_page(visitor):
    finished(visitor)
    assert '/from"' in visitor.post(f"{visitor.review}/close").text
    assert value(visitor.get(f"{visitor.review}/from"), "exposure") == "X"
    visitor.embark(f"{visitor.review}/from", exposure="X", outcome="Z")
    assert visitor.review.endswith("/z.confsel.jsonl")
    card = visitor.card()
    assert "These rows were written for “X” and “Y”" in words(card)


def test_where_a_carried_row_came_from_is_in_its_fold(visitor):
    visitor.start()
    for name in ("age", "sex", "income", "region", "diet", "weight", "height"):
        visitor.add_cause(name)
    visitor.say_nothing()
    visitor.embark(f"{visitor.review}/from", exposure="X", outcome="Z")
    card = visitor.card()
    assert card.text.count('<p class="hint">Earlier, as row') == 7
    assert 'class="remarks"' not in card.text
