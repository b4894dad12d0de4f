import io
import zipfile

import docx
import pypdf
import pytest
from docx.enum.style import WD_STYLE_TYPE
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from pypdf.generic import StreamObject

from confsel.agent.errors import InputError
from confsel.agent.study.load import Upload, load_uploads
from confsel.agent.study.pdf import read_pdf
from confsel.agent.study.word import read_word
from tests.study.builders import pdf, text_file, word


def read_xml(xml, block="w:p"):
    others = 'xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"'
    spaces = f"{nsdecls('w', 'w14', 'm')} {others}"
    return read_word(word(parse_xml(f"<{block} {spaces}>{xml}</{block}>")))


def read_runs(*runs):
    return read_xml("".join(f"<w:r>{run}</w:r>" for run in runs))


def control(settings, run):
    return f"<w:sdt><w:sdtPr>{settings}</w:sdtPr><w:sdtContent>{run}</w:sdtContent></w:sdt>"


def field(xml):
    return f'<w:fldChar w:fldCharType="begin"><w:ffData>{xml}</w:ffData></w:fldChar>'


def saved(name, save):
    stream = io.BytesIO()
    save(stream)
    return Upload(name, stream.getvalue())


@pytest.mark.parametrize(
    ("run", "text"),
    [
        (field('<w:checkBox><w:default w:val="1"/></w:checkBox>'), "☒"),
        (field('<w:checkBox><w:default w:val="0"/></w:checkBox>'), "☐"),
        (field('<w:checkBox><w:default w:val="0"/><w:checked/></w:checkBox>'), "☒"),
        (field('<w:checkBox><w:default w:val="1"/><w:checked w:val="0"/></w:checkBox>'), "☐"),
        (
            field(
                '<w:ddList><w:result w:val="1"/>'
                '<w:listEntry w:val="trial"/><w:listEntry w:val="cohort"/></w:ddList>'
            ),
            "cohort",
        ),
        ("".join(f'<w:sym w:font="Symbol" w:char="{c}"/>' for c in ("F0B3", "A3", "F06D")), "≥≤µ"),
        (
            '<w:sym w:font="Wingdings" w:char="F0FE"/><w:sym w:font="Wingdings" w:char="F0A8"/>',
            "☑☐",
        ),
        ('<w:rPr><w:rFonts w:ascii="Symbol"/></w:rPr><w:t>\uf0b15 m</w:t>', "±5 µ"),
        ('<w:rPr><w:vanish w:val="0"/></w:rPr><w:t>shown</w:t>', "shown"),
        ('<w:rPr><w:rFonts w:hAnsi="Symbol"/></w:rPr><w:t>age ³</w:t>', "age ≥"),
        ('<w:rPr><w:u w:val="single"/></w:rPr><w:t>&gt;</w:t>', "≥"),
        ('<w:rPr><w:u w:val="none"/></w:rPr><w:t>&gt;</w:t>', ">"),
        (
            "<mc:AlternateContent><mc:Choice/>"
            "<mc:Fallback><w:t>☑</w:t></mc:Fallback></mc:AlternateContent>",
            "☑",
        ),
        ("<w:t>a</w:t><w:txbxContent><w:p><w:r><w:t>b</w:t></w:r></w:p></w:txbxContent>", "a\nb\n"),
    ],
)
def test_word_s_ticks_and_signs_are_kept(run, text):
    assert read_runs(run) == (text + "\n", ())


@pytest.mark.parametrize("run", ["", '<w:r><w:sym w:font="Other" w:char="F041"/></w:r>'])
@pytest.mark.parametrize(("state", "sign"), [("1", "☒"), ("0", "☐")])
def test_a_tick_box_shows_its_state_whatever_its_sign(run, state, sign):
    box = f'<w14:checkbox><w14:checked w14:val="{state}"/></w14:checkbox>'
    assert read_xml(control(box, run)) == (sign + "\n", ())


@pytest.mark.parametrize(
    ("xml", "kind"),
    [
        ("<w:r><w:rPr><w:strike/></w:rPr><w:t>and children</w:t></w:r>", "Struck-out"),
        (control("<w:showingPlcHdr/>", "<w:r><w:t>e.g. death</w:t></w:r>"), "Placeholder"),
    ],
)
def test_what_the_author_does_not_say_is_left_out_with_a_note(xml, kind):
    assert read_xml(xml) == ("\n", (f"{kind} text in protocol.docx was left out.",))


def test_a_deleted_row_is_left_out():
    row = "<w:tr><w:trPr>{}</w:trPr><w:tc><w:p><w:r><w:t>{}</w:t></w:r></w:p></w:tc></w:tr>"
    text, _ = read_xml(row.format("<w:del/>", "gone") + row.format("", "kept"), "w:tbl")
    assert text.strip() == "| kept |"


def test_a_fraction_keeps_its_bar():
    xml = "<m:f><m:num><m:t>1</m:t></m:num><m:den><m:t>n+2</m:t></m:den></m:f>"
    assert read_xml(xml).content == "1/(n+2)\n"


def test_an_unknown_sign_leaves_a_trace_and_a_note():
    text, notes = read_runs('<w:sym w:font="Other" w:char="F041"/>')
    assert text == "\ufffd\n"
    assert "could not be read" in notes[0]


def test_hidden_text_is_left_out_even_if_a_style_hides_it():
    document = docx.Document()
    document.styles.add_style("Aside", WD_STYLE_TYPE.CHARACTER).font.hidden = True
    guidance = document.styles.add_style("Guidance", WD_STYLE_TYPE.PARAGRAPH)
    guidance.font.hidden = True
    document.styles.add_style("Hint", WD_STYLE_TYPE.PARAGRAPH).base_style = guidance
    paragraph = document.add_paragraph("Statins.")
    paragraph.add_run("secret").font.hidden = True
    paragraph.add_run("secret", "Aside")
    document.add_paragraph("secret", "Hint").add_run("Dementia.").font.hidden = False
    text, notes = read_word(saved("a.docx", document.save))
    assert text == "Statins.\nDementia.\n"
    assert notes == ("Hidden text in a.docx was left out.",)


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ('```{r child = "a.Rmd"}\n```', "a.Rmd"),
        ("```{r part, child=c('a.Rmd', 'b c.Rmd'), eval=TRUE}\n```", "a.Rmd, b c.Rmd"),
        ("```{r, child=parts}\n```", "parts"),
        ("```{R child=c('a.Rmd',\n  'b.Rmd')}\n```", "a.Rmd, b.Rmd"),
        ("```{r}\nhtmltools::includeMarkdown('a.md')\n```", "a.md"),
        ("```{r}\n#| child: a.qmd\n```", "a.qmd"),
        ('```{r}\n#| child:\n#|   - "a.qmd"\n#|   - b.qmd\n```', "a.qmd, b.qmd"),
        ("`r knitr::knit_child('a.Rmd', quiet = TRUE)`", "a.Rmd"),
        ("{{< include _a.qmd >}}\n{{< include _a.qmd >}}", "_a.qmd"),
        ("\\input{methods}\n% \\input{old}", "methods"),
    ],
)
def test_included_files_are_named(text, names):
    notes = load_uploads(text_file(f"Statins and dementia.\n\n{text}", "a.Rmd")).notes
    assert f"were not read: {names}. " in notes[1]


def test_prose_about_a_child_includes_nothing():
    assert len(load_uploads("We coded child = 'yes' for those under 16.").notes) == 2


@pytest.mark.parametrize(
    ("name", "text", "limit"),
    [
        ("a.yaml", "- a\n" * 300_000, "1 MB for a study file"),
        ("a.toml", "a = 1\n" * 200_000, "1 MB for a study file"),
        ("a.yaml", "required: [" + "a," * 400_000 + "]", "10,000 values"),
        ("a.yaml", "title: &a x\nrequired: [" + "*a," * 21 + "]", "20 aliases"),
        ("a.yaml", "required: " + "[" * 900_000, "nested too deeply"),
        ("a.txt", "a " * 1_000_001, "2 MB for a description"),
    ],
    ids=lambda value: value[:25],
)
def test_an_oversized_text_is_refused_by_its_limit(name, text, limit):
    with pytest.raises(InputError, match=limit):
        load_uploads(text_file(text, name))


def test_a_small_word_file_that_unpacks_to_much_xml_is_refused():
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("word/document.xml", b"<w:p/>" * 5_000_001)
    with pytest.raises(InputError, match="limit of 30 MB"):
        read_word(Upload("a.docx", stream.getvalue()))


def test_a_small_pdf_that_unpacks_to_many_drawings_is_refused():
    writer = pypdf.PdfWriter(clone_from=io.BytesIO(pdf("Statins.").data))
    content = StreamObject()
    content.set_data(b"0 0 m 1 1 l S\n" * 1_100_000)
    writer.pages[0].replace_contents(content.flate_encode(1))
    with pytest.raises(InputError, match="limit of 15 MB"):
        read_pdf(saved("a.pdf", writer.write))


def test_a_huge_pdf_is_refused_unopened():
    with pytest.raises(InputError, match="limit of 50 MB"):
        read_pdf(Upload("a.pdf", bytes(50_000_001)))
