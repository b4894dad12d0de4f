import sys

import pytest

from confsel.agent.errors import InputError
from confsel.agent.study import files
from confsel.agent.study.codebook import formats, parse_codebook, read_codebook, sheet
from confsel.agent.study.files import Upload
from tests.study.builders import (
    read_labels,
    sas_data_set,
    sas_transport,
    spss,
    stata,
    text_file,
    workbook,
)

EXPECTED = {"age": "Age, in years", "sbp": "Blood pressure"}
ROWS = [["variable", "label"], *map(list, EXPECTED.items())]
BODY = 'age,"Age, in years"\nsbp,Blood pressure\n'


@pytest.mark.parametrize(
    "header",
    [
        "name,label",
        " VARIABLE , Description ",
        "field_name,field_label",
        "FieldID,Field",
        "Variable.Name,Variable.Description",
        "Variable,SASLabel",
    ],
)
def test_headers_are_recognised_however_spelt(header):
    assert read_labels(text_file(f"{header}\n{BODY}")) == EXPECTED


@pytest.mark.parametrize(
    "text",
    [
        "name;label\nage;Age, in years\nsbp;Blood pressure",
        "name\tlabel\r\nage\tAge, in years\r\nsbp\tBlood pressure\r\n",
        "sep=;\nname;label\nage;Age, in years\nsbp;Blood pressure",
        "| name | label |\n|---|---|\n| age | Age, in years |\n| sbp | Blood pressure |",
        f"Variables\nVersion 2, final\n\nname,label\n,\n\n{BODY},\nEnd of codebook\n",
        '"","name","label"\n"1","age","Age, in years"\n"2","sbp","Blood pressure"',
        '"name","label"\n"1","age","Age, in years"\n"2","sbp","Blood pressure"',
        'name , label\n"age" , "Age, in years" \nsbp , Blood pressure',
        "name,label\nage,Age, in years\nsbp,Blood pressure",
        f"```csv\nname,label\n{BODY}```\n",
        f"name,label\n{BODY}name,label\n{BODY}",
        'label,type,variable\n"Age, in years",int,age\n,1 = yes,\nBlood pressure,int,sbp',
        'name,label,description\nage,,"Age, in years"\nsbp,Blood pressure,Seated',
    ],
)
def test_an_untidy_file_reads_as_a_clean_one(text):
    assert read_labels(text_file(text)) == EXPECTED


def test_a_path_is_read_and_the_notes_say_how(tmp_path):
    path = tmp_path / "book.csv"
    path.write_text(f"name,label\n{BODY}", encoding="utf-16")
    assert read_codebook(path).notes == (
        f"2 variables were read from {path}.",
        f'In {path}, names come from "name", and labels from "label".',
    )


def test_redcap_labels_lose_their_html_and_descriptive_rows_are_dropped():
    text = """"Variable / Field Name","Form Name","Field Type","Field Label"
intro,base,descriptive,Welcome
wt,base,text,"<div class=""rich""><p>Weight&nbsp;in
<b>kg</b></p></div>"
crp,base,text,CRP <LOD or >ULN (R&D&notes)
"""
    assert read_labels(text_file(text)) == {
        "wt": "Weight in kg",
        "crp": "CRP <LOD or >ULN (R&D&notes)",
    }


def test_uk_biobank_fields_are_named_by_number():
    rows = [["Path", "FieldID", "Field", "Participants", "Sexed"], ["Body", 31.0, "Sex", 5, "Both"]]
    assert read_labels(workbook(fields=rows)) == {"31": "Sex"}


def test_a_name_repeated_across_cycles_is_one_variable():
    text = "Variable,SASLabel,Table\nSEQN,,A\nSEQN,Respondent,B\nSEQN,Sequence number,C"
    assert read_labels(text_file(text)) == {"SEQN": "Respondent"}


@pytest.mark.parametrize(
    "names",
    [
        ["statin", "dementia", "ldl_1"],
        ["id", "Age at entry", "Smoking status", "Sex"],
        ["patient_id", "age", "statin"],
        ["Age", "Diabetes"],
        ["v1", "v2", "v3"],
        ["statin"],
    ],
)
@pytest.mark.parametrize("header", ["", "variable\n"])
def test_a_plain_list_is_read_whole(names, header):
    assert list(read_labels(text_file(header + "\n".join(names), "names.txt"))) == names


def test_unknown_headings_are_settled_by_options():
    file = text_file("Nom#Libellé\nage#Âge\nsbp#Pression")
    found = read_labels(file, separator="#", name_column="nom", label_column="Libellé")
    assert found == {"age": "Âge", "sbp": "Pression"}


def test_the_one_sheet_that_is_a_codebook_is_chosen():
    file = workbook(About=[["Read me"]], Data=[["id", "age"], [1, 70]], Book=[[], ["Title"], *ROWS])
    assert read_labels(file) == EXPECTED
    assert '"Book" was read' in parse_codebook(file).notes[1]


def test_several_codebook_sheets_need_a_choice():
    file = workbook(First=ROWS[:2], Second=ROWS)
    with pytest.raises(InputError, match=r"First, Second.*--sheet"):
        read_labels(file)
    assert read_labels(file, sheet="second") == EXPECTED


def test_stata_and_spss_files_give_their_labels():
    assert read_labels(stata(EXPECTED, [["70", "120"]])) == EXPECTED
    assert read_labels(spss({"AGE": "Age, in years"}, [70])) == {"AGE": "Age, in years"}


def test_a_stata_file_whose_rows_are_variables_gives_its_rows():
    assert read_labels(stata({"variable": "", "description": ""}, ROWS[1:])) == EXPECTED


def test_a_sas_transport_file_gives_its_labels():
    labels = {"SEQN": "Respondent number", "LBXBPB": "Lead (µg/dL)"}
    assert read_labels(sas_transport(labels)) == labels


@pytest.mark.parametrize(
    ("label", "written", "option"),
    [
        ("Durée d’étude", "utf-8", None),
        ("Durée d’étude", "utf-8", "cp1252"),
        ("Santé", "cp1252", None),
        ("Santé", "mac-roman", "mac-roman"),
        ("喫煙の有無", "shift-jis", "shift-jis"),
    ],
)
def test_a_stata_files_labels_are_decoded_as_text_is(label, written, option):
    assert read_labels(stata({"x": label}, [], written), encoding=option) == {"x": label}


def test_a_label_that_stata_cut_within_a_character_loses_only_that():
    assert read_labels(stata({"x": "a" + "é" * 40}, [])) == {"x": "a" + "é" * 39}


@pytest.mark.parametrize("encoding", [None, "utf-8"])
def test_utf8_with_a_cut_character_is_read_with_a_note(encoding):
    file = Upload("book.csv", "name,label\nage,Âge\nsbp,Séance ".encode() + b"\xe2\x80")
    assert read_labels(file, encoding=encoding) == {"age": "Âge", "sbp": "Séance \ufffd"}
    assert "line 3" in parse_codebook(file).notes[1]


def test_a_workbook_of_data_may_be_over_the_row_limit(monkeypatch):
    for module in (sheet, formats.workbook):
        monkeypatch.setattr(module, "MAX_ROWS", 250)
    rows = [[f"P{number:03}", 70] for number in range(300)]
    file = workbook(Data=[["id", "age"], *rows], Book=ROWS)
    assert read_labels(file) == EXPECTED
    assert list(read_labels(file, sheet="Data")) == ["id", "age"]


def test_a_missing_extra_is_named(monkeypatch):
    monkeypatch.setitem(sys.modules, "pyreadstat", None)
    with pytest.raises(InputError, match=r"confsel\[stats\]"):
        read_labels(stata(EXPECTED, []))


@pytest.mark.parametrize(
    ("file", "options", "cause"),
    [
        (text_file("\n \n"), {}, "empty"),
        (text_file("name,label\n"), {}, "no variables"),
        (
            text_file("Texte,N,M,Nom\nAge en ans,1,1,age\nPoids en kg,2,2,poids"),
            {},
            "--name-column",
        ),
        (text_file("a,b\nc,d"), {}, "--header-row"),
        (text_file(BODY), {"header_row": 9}, "row 9 is empty"),
        (text_file(BODY), {"name_column": "3"}, "no column 3"),
        (text_file(BODY), {"name_column": "1", "label_column": "1"}, "share a column"),
        (text_file("<!DOCTYPE html><p>name,label"), {}, "a web page"),
        (text_file("version https://git-lfs.github.com/spec/v1"), {}, "Git LFS"),
        (Upload("book.sas7bdat", b"not SAS"), {}, "not a SAS data set"),
        (Upload("book.sas7bdat", sas_data_set({"a": "A"}).data[:2000]), {}, "damaged"),
        (Upload("book.sav", bytes(8) + b"ENCRYPTEDSAV"), {}, "encrypted"),
        (Upload("book.xlsx", b"%PDF-1.7 \xe2\x81"), {}, "a PDF"),
        (Upload("book.xpt", b"**COMPRESSED** "), {}, "CPORT"),
        (stata({"age": "возраст"}, [], "cp1251"), {}, "--encoding"),
        (text_file(f"Nom,Libellé\n{BODY}"), {}, "--name-column"),
        (text_file('name,label\nage,"Age\nsbp,Pressure\n'), {}, "line 2 .* unclosed quote"),
        (text_file("name,label,type\nage,Age, in years,int"), {}, "more cells than the header"),
        (text_file(f"name,label\n{BODY}"), {"name_column": "code"}, "--name-column"),
        (text_file(f"name,label\n{BODY}"), {"label_column": "text"}, "--label-column"),
        (text_file(f"name,label\n{BODY}"), {"separator": "::"}, "--separator"),
        (workbook(Book=ROWS), {"sheet": "Other"}, "--sheet"),
        (Upload("book.xlsx", workbook(Book=ROWS).data[:900]), {}, "damaged"),
        (Upload("book.xls", b"\xd0\xcf\x11\xe0"), {}, "old .doc or .xls"),
        (Upload("book.dta", b"not Stata"), {}, "damaged"),
        (Upload("book.pdf", b"%PDF-"), {}, "not a PDF"),
        (Upload("book.odt", b"any"), {}, "Save it as .docx"),
    ],
)
def test_a_refusal_names_the_file_and_the_cause(file, options, cause):
    with pytest.raises(InputError, match=f"{file.name}: .*{cause}"):
        read_labels(file, **options)


@pytest.mark.parametrize(
    ("module", "limit", "cause"),
    [
        (files, "MAX_BYTES", ": the file is over"),
        (files, "MAX_UNPACKED_BYTES", "unpacked"),
        (sheet, "MAX_ROWS", "1 rows"),
    ],
)
def test_a_file_past_a_limit_is_refused(monkeypatch, module, limit, cause):
    monkeypatch.setattr(module, limit, 1)
    with pytest.raises(InputError, match=cause):
        read_labels(workbook(Book=ROWS))


def test_the_labels_of_a_sas_data_set_are_read():
    labels = {"age": "Âge à l'entrée", "systolic_pressure": "Systolic pressure", "wt": ""}
    assert read_labels(sas_data_set(labels)) == labels


@pytest.mark.parametrize("gap", ["", "\n"])
@pytest.mark.parametrize("remark", ["Missing values,Coded as -9", "Missing data,Left blank"])
def test_a_closing_remark_on_missing_values_is_no_variable(remark, gap):
    text = f"name,label\nage,Age in years\nsex,Sex at birth\nwt,Weight\n{gap}{remark}\n"
    assert list(read_labels(text_file(text))) == ["age", "sex", "wt"]


@pytest.mark.parametrize(
    "data",
    [
        "P001,asthma\nP002,gout\nP003,flu",
        "\nAda Lee,asthma\nBo Chan,gout\nCy Dunn,flu",
        "age,sex\nAda,asthma\nBo,gout",
    ],
)
def test_a_column_filled_down_over_data_does_not_make_variables_of_it(data):
    lines = f"age,Age in years\nsex,Sex at birth\nwt,Weight\n{data}".split("\n")
    text = "name,label,site\n" + "\n".join(line and f"{line},Leeds" for line in lines)
    assert list(read_labels(text_file(text))) == ["age", "sex", "wt"]
