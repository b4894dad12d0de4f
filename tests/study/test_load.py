import io
import re
import subprocess
import sys
from pathlib import Path

import pytest
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from confsel.agent.errors import InputError
from confsel.agent.study.description import MAX_CHARACTERS
from confsel.agent.study.load import Upload, load_study, load_uploads
from confsel.agent.study.study import Column, Study
from tests.study.builders import pdf, text_file, word

CODEBOOK = "variable,label\nage,Age\n"


def test_a_description_is_read_whole_and_its_length_is_told(tmp_path):
    path = tmp_path / "study.md"
    path.write_text("# Statins\n\nDo they prevent dementia?\n", encoding="utf-16")
    loaded = load_study(path)
    assert loaded.study == Study(description="# Statins\n\nDo they prevent dementia?")
    assert "6 words" in loaded.notes[1]


def test_a_dash_reads_standard_input(monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO("Café".encode())))
    loaded = load_study(Path("-"))
    assert (loaded.study.description, loaded.sources) == ("Café", ())


def test_word_tables_stay_between_their_paragraphs():
    file = word("Before.", [["Exposure", "statin\nuse"], ["Outcome", "dementia"]], "After.")
    assert load_uploads(file).study.description == (
        "Before.\n\n| Exposure | statin use |\n| Outcome | dementia |\n\nAfter."
    )


def test_tracked_changes_are_accepted():
    paragraph = parse_xml(
        f"<w:p {nsdecls('w')}><w:del><w:r><w:delText>Aspirin</w:delText></w:r></w:del>"
        "<w:ins><w:r><w:t>Statins</w:t></w:r></w:ins></w:p>"
    )
    assert load_uploads(word(paragraph)).study.description == "Statins"


def test_pdf_pages_without_text_are_named():
    loaded = load_uploads(pdf("Statins.", "", "Dementia."))
    assert loaded.study.description.split() == ["Statins.", "Dementia."]
    assert loaded.notes[1].endswith("were not read: 2.")


def test_a_pdf_locked_only_against_editing_is_read():
    assert load_uploads(pdf("Statins.", password="")).study.description == "Statins."


@pytest.mark.parametrize(
    ("file", "cause"),
    [
        (pdf("", "2"), "scanned"),
        (pdf("Statins.", password="secret"), "encrypted"),
        (Upload("a.pdf", b"%PDF-1.7 cut short"), "damaged"),
        (Upload("a.docx", b"plain text"), "not a Word document"),
        (word(""), "empty"),
        (text_file(" \n", "a.txt"), "empty"),
        (text_file("{\\rtf1 Statins}", "a.rtf"), "Rich Text"),
        (text_file("dag { X -> Y }", "a.txt"), "--diagram"),
        (text_file("a" * (MAX_CHARACTERS + 1), "a.txt"), "over the limit of 300,000"),
    ],
)
def test_an_unusable_description_is_refused_with_its_cause(file, cause):
    with pytest.raises(InputError, match=f"{file.name}: .*{cause}"):
        load_uploads(file)


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.yaml", "exposure: no\nTime zero: 1971\nrequired: [age, on]\nforbidden: 1.10\ntitle: ~"),
        (
            "a.yml",
            "exposure:\xa0no\ntime-zero: 1971\nrequired: age, on\nforbidden:\n- 1.10\ntitle:",
        ),
        (
            "a.toml",
            'exposure = "no"\ntime_zero = 1971\nrequired = ["age","on"]\nforbidden = [1.10]',
        ),
    ],
)
def test_a_study_file_s_values_stay_text(name, text):
    assert load_uploads(text_file(text, name)).study == Study(
        exposure="no", time_zero="1971", required=("age", "on"), forbidden=("1.10",)
    )


def test_paths_are_relative_to_the_study_file_and_options_replace_them(tmp_path):
    (tmp_path / "files").mkdir()
    (tmp_path / "files/about.txt").write_text("Statins.")
    (tmp_path / "files/book.csv").write_text(CODEBOOK)
    (tmp_path / "other.dagitty").write_text("X -> Y")
    (tmp_path / "study.yaml").write_text(
        "description_file: files/about.txt\ncodebook: files\\book.csv\ndiagram: missing.dagitty"
    )
    loaded = load_study(tmp_path / "study.yaml", diagram=tmp_path / "other.dagitty")
    read = ("study.yaml", "files/about.txt", "files/book.csv", "other.dagitty")
    assert loaded.sources == tuple(tmp_path / name for name in read)
    assert loaded.study == Study(
        description="Statins.", codebook=(Column(name="age", label="Age"),), diagram="X -> Y"
    )


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("a.yaml", "exposre: statins", "Did you mean exposure?"),
        ("a.yaml", "outcome: a\noutcome: b", "given twice"),
        ("a.yaml", "title: A\noutcome: a: b", "line 2 is not valid YAML"),
        ("a.yaml", "Statins and dementia", "Add the keys"),
        ("a.yaml", "# nothing", "empty"),
        ("a.yaml", "exposure: [a, b]", "one piece of text"),
        ("a.yaml", "required: &loop [*loop]", "a list of names"),
        ("a.yaml", "required: [Age]\nforbidden: [age]", "both required and forbidden"),
        ("a.yaml", "exposure: a\noutcome: A", "the same"),
        ("a.yaml", "description: protocol.docx", "description_file"),
        ("a.yaml", "description: A\ndescription_file: a.txt", "Keep one"),
        ("a.toml", "exposure = statins", "line 1"),
    ],
)
def test_a_faulty_study_file_is_refused_with_its_cause(name, text, cause):
    with pytest.raises(InputError, match=f"{name}: .*{re.escape(cause)}"):
        load_uploads(text_file(text, name))


@pytest.mark.parametrize("key", ["codebook", "diagram", "description_file"])
def test_an_uploaded_study_file_cannot_open_a_path(tmp_path, key):
    path = tmp_path / "private.txt"
    path.write_text("X -> Y")
    with pytest.raises(InputError, match="not uploaded"):
        load_uploads(text_file(f"{key}: {path}", "study.yaml"))


def test_an_upload_stands_in_for_the_file_that_a_study_file_names():
    loaded = load_uploads(text_file("codebook: book.csv", "study.yaml"), text_file(CODEBOOK))
    assert loaded.study.codebook == (Column(name="age", label="Age"),)


def test_a_diagram_s_warnings_and_errors_name_its_file():
    loaded = load_uploads("", diagram=text_file("X [expsoure] X -> Y", "g.txt"))
    assert loaded.notes[0] == "g.txt has 2 variables and 1 edge."
    assert loaded.notes[1].startswith("g.txt: Line 1: the mark [expsoure]")
    with pytest.raises(InputError, match=r"g\.txt: The diagram has a cycle"):
        load_uploads("", diagram=text_file("X -> Y -> X", "g.txt"))


def test_importing_the_loader_imports_no_file_format_library():
    code = "import sys, confsel.agent.study.load; print(*sys.modules)"
    imported = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert not {"docx", "lark", "openpyxl", "pypdf", "pyreadstat"} & set(imported)
