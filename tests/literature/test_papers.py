import io

import pypdf
import pytest

from confsel.agent.errors import InputError
from confsel.agent.literature import load, papers
from confsel.agent.literature.load import read_sources
from confsel.agent.study.files import Upload
from tests.literature import exports
from tests.literature.exports import TITLE, ZOTERO_RIS, only, read, ris, sentences
from tests.study.builders import pdf, word

PROSE = "This study is invented. " * 12


def paper(*pages, name="paper.pdf", **properties):
    """Each page is a list of lines."""
    plain = pdf(*(") Tj 0 -14 Td (".join(lines) for lines in pages))
    writer, stream = pypdf.PdfWriter(clone_from=io.BytesIO(plain.data)), io.BytesIO()
    writer.add_metadata({f"/{key}": value for key, value in properties.items()})
    writer.write(stream)
    return Upload(name, stream.getvalue())


def export(text, name="export.ris"):
    return Upload(name, text.encode())


def test_a_pdfs_sentences_run_across_lines_pages_and_running_heads():
    bodies = [
        ["Methods", "We adjusted for smok-", "ing. We saw no sign that"],
        ["BMI causes gout. Smoking is common."],
        ["References", "1. Doe J. Tea prevents gout in all. Inv J."],
    ]
    pages = [["Inv J. Author manuscript.", *body, f"Page {n}"] for n, body in enumerate(bodies)]
    assert sentences(only(read_sources([paper(*pages)]))) == [
        "We adjusted for smoking.",
        "We saw no sign that BMI causes gout.",
        "Smoking is common.",
    ]


def test_a_pdfs_properties_count_only_where_they_can_be_trusted():
    page = [TITLE, "Abstract", "As in doi:10.0000/other we saw gout."]
    good = only(read_sources([paper(page, Title=TITLE, doi="10.0000/a")])).reference
    assert (good.title, good.doi) == (TITLE, "10.0000/a")
    junk = paper(page, Title="Microsoft Word - final draft.doc", Author="typesetter")
    bare = only(read_sources([junk])).reference
    assert (bare.title, bare.doi, bare.authors, bare.year) == ("", "", (), None)


def test_word_and_markdown_lose_their_headings_and_tables():
    table = [["Study", "Risk"], ["Doe 2019", "1.2"]]
    document = word("Our own heading", "Tea is hot. Gout is not.", table, "Age causes both.")
    markdown = "# Tea\nTea is hot. Gout\nis not.\n\n|a|b|\n|1|2|\n\n## More\nAge causes both."
    expected = ["Tea is hot.", "Gout is not.", "Age causes both."]
    assert sentences(only(read_sources([document]))) == expected
    notes = only(read(markdown, "notes.md"))
    assert (notes.reference.title, sentences(notes)) == ("Tea", expected)


TABLES = [
    "id,age,sex\n7771,54,male\n7772,61,female\n7773,48,male",
    "7771\t54\tmale\n7772\t61\tfemale",
    "7771;54\n7772;61\n7773;48",
    "7771 54 male\n7772 61 female\n7773 48 male",
    "7771 Jane Doe 54 gout\n7772 R Roe 61 no gout at all\n7773 Poe 48 well",
    "Jane Doe 7771 54\nRoe 7772 61\nE A Poe 7773 48 1",
    "7771,She had gout. Seen at 7771.\n7772,He had none. Seen at 7772.\n7773,Unwell at 7773.",
    "id,age,note\n7771,54,Gout, at 7771. Very bad.\n7772,61,Fine at 7772. Went home.",
    'id,age,note\n7771,54,"Gout at 7771.\nVery bad 7771."\n7772,61,"Fine.\nWent to 7772."',
    "| 7771 | She had gout. Seen at 7771. |",
]


@pytest.mark.parametrize("table", TABLES)
def test_a_table_saved_as_text_is_refused(table):
    reading = read(table, "data.txt")
    assert reading.sources == ()
    assert "must not reach a model" in reading.problems[0]


@pytest.mark.parametrize("table", TABLES)
@pytest.mark.parametrize("gap", ["\n", "\n\n"])
def test_a_table_within_prose_never_reaches_a_passage(table, gap):
    reading = read(gap.join([PROSE, table, PROSE]), "notes.txt")
    assert reading.sources or reading.problems
    assert "777" not in " ".join(text for source in reading.sources for text in sentences(source))


def test_a_folder_is_read_through_and_its_data_is_not_opened(tmp_path, monkeypatch):
    files = {
        "a/refs.RIS": ZOTERO_RIS,
        "b/c/notes.md": PROSE,
        "data.csv": PROSE,
        "data.dta": PROSE,
        "data.xlsx": PROSE,
        "empty.txt": "",
        "endnote.txt": "%0 Journal Article\n%X Tea is hot.",
        "torn.pdf": "%PDF-1.4",
        "wrong.bib": PROSE,
        ".hidden/notes.md": "Nobody wants this.",
        "~$open.docx": "lock",
    }
    for name, text in files.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text, "utf-8")
    opened, read_file = [], load.read_file
    monkeypatch.setattr(load, "read_file", lambda path: opened.append(path.stem) or read_file(path))
    reading = read_sources([tmp_path, tmp_path / "missing.pdf"])
    assert [s.reference.origins[0].name for s in reading.sources] == ["refs.RIS", "notes.md"]
    causes = [*["only .pdf"] * 3, "empty", "no RIS", "damaged", "no RIS", "no such file"]
    names = [*list(files)[2:9], "missing.pdf"]
    for problem, name, cause in zip(reading.problems, names, causes, strict=True):
        assert cause in problem.partition(f"{name}: ")[2]
    assert "data" not in opened


def test_limits_are_stated(tmp_path, monkeypatch):
    monkeypatch.setattr(papers, "MAX_CHARACTERS", 100)
    assert "limit of 100 characters" in read(PROSE).problems[0]
    assert "has no files" in read_sources([tmp_path]).problems[0]
    monkeypatch.setattr(load, "MAX_TEXT_MEGABYTES", 1)
    assert "limit of 1 MB" in read(ZOTERO_RIS + " " * 10**6).problems[0]
    monkeypatch.setattr(load, "MAX_FILES", 1)
    with pytest.raises(InputError, match="2 files, over the limit of 1"):
        read_sources([export(ZOTERO_RIS)] * 2)


def test_one_paper_in_many_exports_is_merged():
    names = ["ZOTERO_RIS", "NBIB", "ZOTERO_BIB"]
    files = [export(getattr(exports, name), f"{name}.txt") for name in names]
    files.append(export("PMID- 10000001\nPT  - Retracted Publication", "later.txt"))
    source = only(read_sources(files))
    assert len(source.reference.origins) == 4
    assert source.reference.retracted
    assert [passage.reference for passage in source.passages] == [source.reference.id]


def test_a_record_with_both_identifiers_joins_those_with_one():
    both = {"DO": "10.0000/a", "N1": "PMID: 1"}
    text = ris(DO="10.0000/A") + ris(N1="PMID: 1", PY="2019") + ris(**both) + ris(N1="PMID: 1")
    reference = only(read(text)).reference
    assert (reference.doi, reference.pmid, reference.year) == ("10.0000/a", "1", 2019)


@pytest.mark.parametrize(
    ("other", "papers"),
    [
        ({"TI": f"{TITLE.upper()}.", "AU": "Müller J"}, 1),
        ({"TI": TITLE, "PY": "2019", "DO": "10.0000/other"}, 2),
        ({"TI": TITLE, "PY": "2021"}, 2),
        ({"TI": TITLE, "AU": "Doe, J"}, 2),
        ({"TI": TITLE, "PY": "2019", "T2": "medRxiv"}, 2),
        ({"TI": TITLE}, 2),
        ({"TI": "Another abstract of the same conference", "DO": "10.0000/tea_1"}, 2),
    ],
)
def test_any_disagreement_keeps_papers_apart(other, papers):
    sources = read(ZOTERO_RIS + ris(**other)).sources
    assert len({source.reference.id for source in sources}) == len(sources) == papers


@pytest.mark.parametrize(
    ("opening", "papers"),
    [
        (["Tea and gout in an", "invented cohort", "Jorg Muller"], 1),
        (["https://doi.org/10.0000/tea_1"], 1),
        ([f"Comment on {TITLE}", "Jorg Muller"], 2),
        ([TITLE, "Jane Doe"], 2),
        ([TITLE, "Jorg Muller", "DOI: 10.0000/other"], 2),
        ([TITLE, "Jorg Muller", "medRxiv preprint"], 2),
    ],
)
def test_a_pdf_joins_its_own_record_only(opening, papers):
    file = paper([*opening, "Methods", "We adjusted for smoking."])
    sources = read_sources([file, export(ZOTERO_RIS)]).sources
    assert len(sources) == papers
    assert sources[0].reference.year == 2019
    reference, passage = sources[-1].reference, sources[-1].passages[-1]
    assert passage.text == "We adjusted for smoking."
    assert (passage.reference, passage.sha256) == (reference.id, reference.origins[-1].sha256)


def test_notes_under_a_papers_title_are_not_that_paper_but_a_copy_is_one_source():
    notes = f"# {TITLE}\nJörg Müller\n\nI think that tea cures gout."
    files = [export(ZOTERO_RIS), export(notes, "notes.md"), export(notes, "copy.md")]
    assert [len(source.reference.origins) for source in read_sources(files).sources] == [1, 2]


@pytest.mark.parametrize(
    "data",
    [
        "Patient: Zed Lee\nDOB: 1950-01-02\nDiagnosis: Zed has asthma.",
        '{"id": 1, "note": "It is asthma. Zed was seen."}\n{"id": 2, "note": "Zed has gout."}',
        "P001 Zed has asthma.\nP002 Zed has gout.",
        "who,comment\nZed Lee,I have asthma.\nZed Bo,My gout is worse.",
        '"1","Zed has asthma, sadly."\n"2","Zed has gout."\n"3","Zed has flu, or a cold, now."',
        "Zed Lee\tHe has asthma.\nZed Bo\tShe has gout.\nZed Cy\tShe has flu.",
        "Zed Lee, 71, M, has asthma.\nZed Bo, 64, F, has gout.",
        "name   age  note\nZed Lee   71  Has asthma now.\nZed   64  Has gout.",
    ],
)
@pytest.mark.parametrize("prose", ["", "We adjusted for age and for sex.\n" * 20])
def test_notes_on_participants_in_any_layout_are_no_passage(data, prose):
    reading = read_sources([Upload("notes.txt", f"{prose}\n{data}\n".encode())])
    assert "Zed" not in repr([source.passages for source in reading.sources])
    assert reading.problems or prose


def test_a_numbered_list_is_not_taken_for_a_table():
    text = "".join(f"{number}.\tWe adjusted for age and sex.\n" for number in range(1, 5))
    assert read_sources([Upload("notes.txt", text.encode())]).sources


def test_a_line_that_the_text_repeats_is_no_running_head():
    def page(word):
        lines = (
            f"The {word} {kind} was\nnot\nharmful to {word} {kind}."
            for kind in ("tea", "gin", "rum")
        )
        return ") Tj 0 -14 Td (".join("\n".join(lines).split("\n"))

    [source] = read_sources([pdf(*map(page, ("hot", "cold", "old")))]).sources
    sentences = [sentence for passage in source.passages for sentence in passage.sentences]
    assert len(sentences) == 9
    assert all("was not harmful" in sentence for sentence in sentences)


def test_what_a_pdf_draws_last_on_its_first_page_is_found_and_later_pages_do_not_count():
    body = ["We asked each porter about work and health."] * 45
    stamps = [TITLE, "https://doi.org/10.0000/a", "This was not certified by peer review."]
    first = only(read_sources([paper(body + stamps, ["doi:10.0000/b"], Title=TITLE)])).reference
    assert (first.title, first.doi, first.preprint) == (TITLE, "10.0000/a", True)
    later = only(read_sources([paper(body, stamps, Title=TITLE)])).reference
    assert (later.title, later.doi, later.preprint) == ("", "", False)
