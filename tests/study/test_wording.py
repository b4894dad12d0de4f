"""A reader may mark what it cannot read, but must not turn it into something else."""

import docx
import pytest
from docx.enum.style import WD_STYLE_TYPE
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from confsel.agent.study.load import Upload, load_uploads
from confsel.agent.study.pdf import read_pdf
from confsel.agent.study.word import read_word
from tests.study.builders import pdf, word
from tests.study.test_documents import read_runs, saved


def test_a_cut_character_is_marked_in_a_description_and_in_a_diagram():
    cut = "Größe ’".encode()[:-1]
    description = Upload("a.txt", cut + b" and asthma.")
    diagram = Upload("a.dagitty", b'dag { X [exposure] Y [outcome] X -> Y "%s" -> Y }' % cut)
    loaded = load_uploads(description, None, diagram)
    assert loaded.study.description == "Größe \ufffd and asthma."
    assert "Größe \ufffd" in loaded.study.diagram
    assert sum("damaged character" in note for note in loaded.notes) == 2


@pytest.mark.parametrize("codes", [r"\025", r"\014", r"\015", r"\001\002\003"])
def test_a_pdf_s_unreadable_dash_does_not_join_two_numbers(codes):
    text, notes = read_pdf(pdf(f"Aged 50{codes}59 years."))
    assert text == "Aged 50\ufffd59 years."
    assert "could not be read" in notes[0]


@pytest.mark.parametrize(
    ("base", "above", "text"),
    [
        ("10", "<w:t>3</w:t>", "10³"),
        ("10", "<w:noBreakHyphen/><w:t>8</w:t>", "10⁻⁸"),
        ("in 2019", "<w:t>4,12</w:t>", "in 2019⁴,¹²"),
        ("2", "<w:t>n</w:t>", "2^n"),
        ("1", "<w:t>st</w:t>", "1st"),
    ],
)
def test_word_s_superscripts_stay_apart_from_the_line(base, above, text):
    style = '<w:rPr><w:vertAlign w:val="superscript"/></w:rPr>'
    assert read_runs(f"<w:t>{base}</w:t>", style + above).content == text + "\n"


def test_an_equation_keeps_its_exponent():
    power = "<m:e><m:r><m:t>10</m:t></m:r></m:e><m:sup><m:r><m:t>3</m:t></m:r></m:sup>"
    xml = f"<w:p {nsdecls('w', 'm')}><m:oMath><m:sSup>{power}</m:sSup></m:oMath></w:p>"
    assert read_word(word(parse_xml(xml))).content == "10³\n"


def test_a_style_can_raise_text():
    document = docx.Document()
    document.styles.add_style("Power", WD_STYLE_TYPE.CHARACTER).font.superscript = True
    document.add_paragraph("kg/m").add_run("2", "Power")
    assert read_word(saved("a.docx", document.save)).content == "kg/m²\n"
