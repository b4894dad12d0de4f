import hashlib

import pytest

from confsel.agent.literature import load
from confsel.agent.literature.citing import cite, to_ris
from confsel.agent.literature.latex import from_latex
from confsel.agent.literature.load import read_sources
from confsel.agent.literature.records import Origin, Reference
from confsel.agent.study.files import Upload
from tests.literature import exports
from tests.literature.exports import ABSTRACT, NBIB, TITLE, only, read, ris, sentences

EXPORTS = ["ZOTERO_RIS", "ENDNOTE_RIS", "EMBASE_RIS", "NBIB", "ZOTERO_BIB", "ENDNOTE_BIB"]
PAPER = Reference(
    title=TITLE,
    year=2019,
    authors=("Müller, Jörg", "van der Roe, R.A."),
    journal="Invented Journal",
    volume="4",
    issue="2",
    pages="11-19",
    doi="10.0000/tea_1",
    pmid="10000001",
    kind="JOUR",
)


def stated(source):
    return source.reference.model_copy(update={"id": "", "origins": ()})


@pytest.mark.parametrize("name", EXPORTS)
@pytest.mark.parametrize(
    ("encoding", "line_end"),
    [("utf-8", "\n"), ("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("cp1252", "\r")],
)
def test_every_export_gives_the_same_paper_even_as_txt(name, encoding, line_end):
    data = getattr(exports, name).replace("\n", line_end).encode(encoding)
    source = only(read_sources([Upload(r"C:\Users\me\export.txt", data)]))
    assert stated(source) == PAPER
    assert [passage.text for passage in source.passages] == [ABSTRACT]
    origin = Origin(name="export.txt", sha256=hashlib.sha256(data).hexdigest())
    assert source.reference.origins == (origin,)
    assert Reference.model_validate_json(source.reference.model_dump_json()) == source.reference


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        (ris(TI="A") + "TY  - JOUR\nTI  - Cut\n" + ris(TI="B"), "record 2 was left out: it has no"),
        (ris(TI="A") + ris(TI="B") + "TY  - JOUR\nTI  - Cut", "no closing ER"),
        (ris(TI="A") + ris(PY="2019") + ris(TI="B"), "no title, DOI or PMID"),
        (ris(TI="A") + ris(TI="X") + "TI  - Y\nER  - \n" + ris(TI="B"), "no opening TY"),
        (ris(TI="A") + "TY  - JOUR\nstray\nER  - \n" + ris(TI="B"), "belongs to no field"),
        ("PMID- 1\nTI  - A\nPMID- 2\nTI  - X\n\nTI  - Y\nPMID- 3\nTI  - B", "no opening PMID"),
        ("@book{a,title={A}}\n@book{x,title={X\n@book{b,title={B}}", "line 2 was left out"),
        ("@book{a,title={A}}\n@book{x,year=1,year=2}\n@book{b,title={B}}", "repeats the field"),
    ],
)
def test_a_bad_record_is_named_and_the_rest_go_on(text, problem):
    reading = read(text)
    assert [source.reference.title for source in reading.sources] == ["A", "B"]
    (said,) = reading.problems
    assert said.startswith("export.txt: ")
    assert problem in said


@pytest.mark.parametrize(
    ("tags", "field"),
    [
        ({"AN": "2029880245", "DB": "Embase"}, "pmid"),
        ({"AN": "12345678"}, "pmid"),
        ({"AN": "12345678", "DB": "CINAHL", "DP": "NLM"}, "pmid"),
        ({"N1": "Comment in: Inv J. PMID: 12345678"}, "pmid"),
        ({"UR": "pubmed.ncbi.nlm.nih.gov/1/", "L2": "pubmed.ncbi.nlm.nih.gov/2/"}, "pmid"),
        ({"DO": "n/a", "AB": "See doi:10.0000/other for more."}, "doi"),
        ({"PY": "in press", "Y2": "2024/01/01"}, "year"),
        ({"A2": "Editor, An"}, "authors"),
    ],
)
def test_a_field_in_doubt_is_left_empty(tags, field):
    assert not getattr(only(read(ris(TI="A", **tags))).reference, field)


@pytest.mark.parametrize(
    ("text", "warnings"),
    [
        (NBIB + "PT  - Retracted Publication", ("retracted",)),
        (NBIB + "RIN - Inv J. 2020", ("retracted",)),
        (NBIB + "PT  - Retraction of Publication\nROF - Inv J. 2018", ()),
        (NBIB + "ECI - Inv J. 2020", ("expression of concern",)),
        (NBIB + "PT  - Preprint", ("preprint",)),
        (ris(TI="RETRACTED: Tea"), ("retracted",)),
        (ris(TI="Retracted papers: a survey"), ()),
        (ris(TI="Tea", T2="medRxiv"), ("preprint",)),
    ],
)
def test_retractions_concerns_and_preprints_are_flagged(text, warnings):
    assert only(read(text)).reference.warnings == warnings


def test_pubmed_keeps_groups_among_its_authors_and_wrapped_lines_in_their_field():
    text = "PMID- 1\nAB  - We studied\n      HIV - positive adults.\n"
    text += "CN  - Tea\n      Group\nAU  - Doe J"
    source = only(read(text))
    assert source.reference.authors == ("Tea Group", "Doe J")
    assert sentences(source) == ["We studied HIV - positive adults."]


@pytest.mark.parametrize("text", [exports.ZOTERO_RIS, NBIB])
@pytest.mark.parametrize(("plain", "typeset"), [(" ", "\xa0"), (" - ", " – ")])
def test_an_export_survives_a_word_processor(text, plain, typeset):
    assert stated(only(read(text.replace(plain, typeset)))) == PAPER


def test_a_repeated_abstract_tag_loses_nothing():
    text = "TY - JOUR\nTI - A\nAB - Tea is <i>hot</i>.\n\nAB - Gout is not.\nER -"
    assert sentences(only(read(text))) == ["Tea is hot.", "Gout is not."]


def test_bibtex_keys_may_repeat_or_be_missing_and_abbreviations_are_never_guessed():
    reading = read(
        '@string{ij = "Invented Journal"}\n'
        "@article{a, title={A}, journal=ij, author={{Tea and Gout Group} and others}}\n"
        "@Article{a, TITLE={B}, journal=unknown, date={2020-01-02}}\n"
        "@article{\n  title={C}, year=2021, eprint={7}, eprinttype={pubmed}}\n"
    )
    assert [cite(source.reference) for source in reading.sources] == [
        "Tea and Gout Group. A. Invented Journal.",
        "B. 2020.",
        "C. 2021. PMID 7.",
    ]


@pytest.mark.parametrize(
    ("latex", "text"),
    [
        (r"{\v{S}}imi\'{c} {\O}st Stra{\ss}e \c{c}a", "Šimić Øst Straße ça"),
        (r"5% of M{\"u}ller & co, #1", "5% of Müller & co, #1"),
        (r"10\textsuperscript{3} CO\textsubscript{2}", "10³ CO2"),
        (r"age $\geq$ 65, p {\textgreater} 0.1, $10^{-3}$", "age ≥ 65, p > 0.1, 10^-3"),
        ("from $5 to $10, or US$7", "from $5 to $10, or US$7"),
        ("in ~5% (~3) of Fig.~1", "in ~5% (~3) of Fig.\xa01"),
        (r"\emph{not} \mkbibemph{ever} \textbf{so}", "not ever so"),
        (r"a {\unheardof} b", r"a \unheardof  b"),
    ],
)
def test_latex_loses_no_symbol(latex, text):
    assert from_latex(latex) == text


def test_records_are_counted_before_they_are_parsed(monkeypatch):
    monkeypatch.setattr(load, "MAX_RECORDS", 2)
    (problem,) = read(ris(TI="A") * 3).problems
    assert "3 records, over the limit of 2" in problem


def test_a_citation_is_one_line():
    assert cite(PAPER) == (
        f"Müller J, van der Roe RA. {TITLE}. Invented Journal. 2019;4(2):11-19. "
        "doi:10.0000/tea_1. PMID 10000001."
    )
    many = Reference(title="Why?\nTea?", authors=("A, B", "C, D", "E, F", "G, H"), concern=True)
    assert cite(many) == "A B, C D, E F, et al. Why? Tea? [expression of concern]"


def test_exported_ris_reads_back_the_same():
    flagged = Reference(title="B", retracted=True, concern=True, preprint=True)
    text = to_ris([PAPER, flagged])
    assert text.startswith("TY  - JOUR\r\n")
    assert list(map(stated, read(text).sources)) == [PAPER, flagged]


@pytest.mark.parametrize("line_end", ["\n", "\r", "\u2028", "\x85"])
def test_no_text_can_start_a_ris_field(line_end):
    text = f"Tea {line_end}ER  - {line_end}TY  - JOUR {line_end}PY  - 1999"
    reference = only(read(to_ris([Reference(title=text, authors=(text,))]))).reference
    assert (reference.title, reference.year) == ("Tea ER - TY - JOUR PY - 1999", None)


def test_an_entry_with_several_of_zotero_s_notes_is_read():
    entry = b"@article{a,\n title = {Tea},\n annote = {One},\n annote = {Two},\n year = {2020},\n}"
    [source] = read_sources([Upload("a.bib", entry)]).sources
    assert (source.reference.title, source.reference.year) == ("Tea", 2020)


@pytest.mark.parametrize(
    "notice",
    ["© 2020 A Press Ltd. All rights reserved.", "(PsycInfo Database Record (c) 2021 APA)"],
)
def test_a_copyright_notice_does_not_take_the_conclusion_with_it(notice):
    record = f"TY  - JOUR\nTI  - Tea\nAB  - We asked. Tea did no harm. {notice}\nER  - \n"
    [source] = read_sources([Upload("a.ris", record.encode())]).sources
    assert source.passages[0].sentences == ("We asked.", "Tea did no harm.")


def test_a_decomposed_accent_is_the_same_letter():
    [source] = read_sources([Upload("a.nbib", "PMID- 1\nTI  - Cafe\u0301\n".encode())]).sources
    assert source.reference.title == "Caf\xe9"


WEB_OF_SCIENCE = f"""\
FN Clarivate Analytics Web of Science
VR 1.0
PT J
AU Muller, J
   van der Roe, RA
AF Müller, Jörg
   van der Roe, R.A.
TI {TITLE.replace(" ", chr(10) + "   ", 1)}
SO Invented Journal
DT Article
AB {ABSTRACT}
CR Doe J, 2001, INV J, V1, P1, DOI 10.0000/other
PY 2019
VL 4
IS 2
BP 11
EP 19
DI 10.0000/tea_1
PM 10000001
ER

EF"""


@pytest.mark.parametrize("name", ["savedrecs.txt", "savedrecs.ciw"])
def test_web_of_science_s_own_export_is_read(name):
    source = only(read(WEB_OF_SCIENCE, name))
    assert (stated(source), source.passages[0].text) == (PAPER, ABSTRACT)


def test_web_of_science_s_retractions_and_cut_records_are_named():
    reading = read("PT J\nTI A\nDT Article; Retracted Publication\nER\n\nPT J\nTI Cut")
    assert [source.reference.warnings for source in reading.sources] == [("retracted",)]
    assert "record 2 was left out: it has no closing ER" in reading.problems[0]


@pytest.mark.parametrize("tag", ["L3", "DI", "M3", "LK"])
def test_a_ris_doi_is_found_under_each_publisher_s_tag(tag):
    assert only(read(ris(TI="A", **{tag: "10.0000/a"}))).reference.doi == "10.0000/a"
    assert only(read(ris(TI="A", **{tag: "10.0000/b"}, DO="10.0000/a"))).reference.doi[-1] == "a"


def test_ris_fields_above_the_ty_line_belong_to_the_record_below():
    record = "{0}.\nTI  - Tea {0}\nDO  - 10.0000/{0}\nTY  - JOUR\nPY  - 201{0}\nER  - \n\n"
    sources = read("Provider: A library\n" + record.format(1) + record.format(2)).sources
    assert [cite(source.reference) for source in sources] == [
        "Tea 1. 2011. doi:10.0000/1.",
        "Tea 2. 2012. doi:10.0000/2.",
    ]


@pytest.mark.parametrize(
    "fields",
    [
        "title={Tea},\nyear={2019}\ndoi={10.0000/a}\nabstract={Tea is hot (n = 9).}",
        'title="Tea" year=2019 doi="10.0000/a"\nabstract="Tea is hot (n = 9).",',
        "title={Tea}, funding={A}, funding={B}, year=2019, year=2019, url={a}, url={b},\n"
        "doi={}, doi={10.0000/a}, abstract={Tea is hot (n = 9).}",
    ],
)
def test_a_missing_comma_or_a_harmless_repeat_loses_no_bibtex_field(fields):
    source = only(read(f"@article{{a,\n{fields}\n}}"))
    assert cite(source.reference) == "Tea. 2019. doi:10.0000/a."
    assert sentences(source) == ["Tea is hot (n = 9)."]
