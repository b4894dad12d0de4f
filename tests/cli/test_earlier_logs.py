"""The same command never passes over an earlier log in silence."""

from pathlib import Path

import pytest

from confsel.agent.review.amendment.changes import compare_studies
from confsel.agent.study.study import Column, Study

COMMAND = ("review", "study.md", "--exposure", "X", "--outcome", "Y")
LOG = Path("study.confsel.jsonl")


@pytest.fixture
def again(confsel, file):
    """Runs the command a second time, with more options."""
    file("study.md", "A study of smokng in adults.")
    file("book.csv", "name,label\nage,Age\nsex,Sex\n")
    assert "earlier log" not in confsel(*COMMAND, typed=["none All is covered."]).err
    return lambda *more, typed=(): confsel(*COMMAND, *more, typed=typed)


@pytest.mark.parametrize(
    ("more", "words"),
    [
        (("--codebook", "book.csv"), "a codebook of 2 variables was added"),
        (("--exposure", "W"), "the exposure was “X” and is now “W”"),
        (("--require", "age"), "--require was empty and is now “age”"),
    ],
)
def test_what_differs_is_said(again, more, words):
    before = LOG.read_bytes()
    said = again(*more).err
    assert f"The earlier log {LOG} differs: {words}." in said
    assert f"confsel review {LOG}" in said
    assert "starts again from the first card, in study-2.confsel.jsonl" in said
    refused = again(*more, "--log", LOG)
    assert (refused.code, words in refused.err, LOG.read_bytes()) == (2, True, before)


def test_a_mended_typo_is_shown_also_when_the_new_log_is_resumed(again, file):
    file("study.md", "A study of smoking in adults.")
    first, second = again(typed=["none All is covered."]).err, again().err
    assert "“study of smokng in adults.” became “study of smoking in adults.”" in first
    assert (f"{LOG} differs" in second, "starts again" in second) == (True, False)


@pytest.mark.parametrize(
    ("damage", "words"),
    [
        (lambda data: data.decode().encode("utf-16"), "line 1 is not UTF-8"),
        (lambda data: data + b"<<<<<<< HEAD\n", "line 3 is damaged: it is a conflict marker"),
        (lambda data: data.replace(b"covered", b"missed"), "line 2 is damaged"),
        (lambda data: b"", "it is empty"),
    ],
)
def test_what_is_damaged_is_said(again, damage, words):
    LOG.write_bytes(damaged := damage(LOG.read_bytes()))
    assert f"{LOG}: {words}" in again().err
    assert LOG.read_bytes() == damaged


def test_the_log_of_a_study_with_a_longer_name_is_not_mentioned(again):
    LOG.rename("study-of-diet.confsel.jsonl")
    assert "earlier log" not in again("--exposure", "W").err


def test_two_studies_are_compared_column_by_column():
    def study(**labels):
        return Study(codebook=[Column(name=name, label=label) for name, label in labels.items()])

    old = study(age="Age", sex="Sex", bmi="BMI")
    changes = compare_studies(old, study(age="Age", bmi="BMI at entry", a="", b="", c="", d=""))
    assert (changes.fields, changes.removed) == (("codebook",), (old.codebook[1],))
    assert changes.relabelled == (Column(name="bmi", label="BMI at entry"),)
    assert changes.describe() == [
        "the codebook has 4 variables added, 1 variable removed (“sex”), "
        "1 variable relabelled (“bmi”)"
    ]
    assert not compare_studies(old, old)
    reordered = compare_studies(old, study(sex="Sex", age="Age", bmi="BMI"))
    assert reordered.describe() == ["the codebook has its variables in another order"]


def test_a_log_without_details_resumes_although_its_codebook_now_gives_some(confsel, file):
    file("study.md", "A study of smoking in adults.")
    command = (*COMMAND, "--codebook", file("book.csv", "name,label\nage,Age\nsex,Sex\n"))
    confsel(*command)
    file("book.csv", "name,label,type\nage,Age,number\nsex,Sex,binary\n")
    said = confsel(*command).err + confsel(*command, "--log", LOG).err
    assert [words for words in ("differs", "another study", "--reason") if words in said] == []
    assert list(Path().glob("*.jsonl")) == [LOG]


def test_changed_details_are_an_amendment_but_no_relabelling(confsel, file):
    file("study.md", "A study of smoking in adults.")
    book = "name,label,visit\nage,Age,Baseline\nsex,Sex,\n"
    command = (*COMMAND, "--codebook", file("book.csv", book))
    confsel(*command)
    assert '{"name":"age","label":"Age","timing":"Baseline"},{"name":"sex","label":"Sex"}' in (
        LOG.read_text("utf-8")
    )
    file("book.csv", book.replace("Baseline", "Year 1"))
    said = " ".join(confsel(*command, "--reason", "Corrected").err.split())
    assert "The codebook has 1 variable changed in “Timing” (“age”)." in said
    assert ("The study is amended" in said, "relabelled" in said) == (True, False)


def test_first_details_are_a_change_when_studies_are_compared_exactly():
    old, new = (Study(codebook=(Column(name="age", type=kind),)) for kind in ("", "number"))
    assert not compare_studies(old, new)
    assert compare_studies(old, new, exactly=True).redescribed == new.codebook
