"""No participant's value is taken from a file, or quoted in a note or an error."""

import json
import re

import pytest

from confsel.agent.errors import InputError
from confsel.agent.study.codebook import parse_codebook
from confsel.agent.study.load import load_uploads
from tests.study.builders import (
    drawn_pdf,
    pdf_table,
    read_labels,
    stata,
    text_file,
    web_page,
    word,
    workbook,
)

VALUES = re.compile(r"alice|bob|asthma|gout|P00|71\.5", re.IGNORECASE)
DATA = "id,age,diagnosis\nP001,71.5,asthma\nP002,64,gout\nP003,58,asthma\n"


def as_files(text):
    return [text_file(text), workbook(Data=[line.split(",") for line in text.splitlines()])]


def as_documents(text):
    """A table ends at each blank row."""
    parts = re.split(r"\n,?\n", text.strip())
    rows = [[line.split(",") for line in part.splitlines()] for part in parts]
    tables = [[row + [""] * (max(map(len, table)) - len(row)) for row in table] for table in rows]
    files = [word(*tables), web_page(*tables)]
    for ruled in (True, False):
        drawn = (pdf_table(table, ruled, 700 - 200 * n, 130) for n, table in enumerate(tables))
        files.append(drawn_pdf("".join(drawn)))
    return files


def assert_no_value_is_taken(files):
    for file in files:
        try:
            said = repr(parse_codebook(file))
        except InputError as refusal:
            said = str(refusal)
        assert not VALUES.search(said), file.name


@pytest.mark.parametrize(
    ("header", "body"),
    [
        ("id,age,diagnosis", "P001,71.5,asthma\nP002,64,gout"),
        ("id,name,age,description", "1,alice,71.5,asthma\n2,bob,64,gout"),
        ("name,description", "Alice Example,asthma\nBob Example,gout"),
        ("name,description", "alice,asthma\nbob,gout"),
        ("name,label", "P001,asthma\nP002,gout"),
        ("name,description,ldl", "Alice,asthma,71.5\nBob,gout,3"),
        ("id,variable,description", "P001,dx_1,asthma\nP001,dx_2,gout"),
        ("id,variable,value", "P001,age,71.5\nP001,sex,F\nP002,age,64"),
        ("id,rhythm,dx", "P001,variable,asthma\nP002,regular,gout\nP003,fast,asthma"),
        ("statin,male,ldl", "1,0,71.5\n0,1,NA"),
        ("eid,31-0.0,21001-0.0", "1000001,0,71.5\n1000002,1,25"),
        ("ldl", "71.5\n64\n58"),
        ("name", "Alice\nBob"),
        ("surname", "alice\nbob"),
        ("patient_id", "P001\nP002"),
        ("diagnosis", "asthma\ngout"),
        ("id,age,statin", ""),
        ("Patient,Ward,Problem", "Alice Example,Chest,asthma,weight\nBob Example,Renal,gout,seen"),
        ("arm,Smoker,ldl,hdl", "A,Smoker,71.5,1\nB,Non-smoker,64,2"),
        ("code,name,description", "ab12,Alice Example,mild asthma\ncd34,Bob Example,bad gout"),
        ("Town,Year,Deaths", "Aliceton,2001,71.5\nBobville,2002,64"),
        ("name,ldl", "alice,71.5\nbob,64"),
        ("subject,variable,description", "Alice,dx_1,asthma\nAlice,dx_2,gout"),
        ("subject,variable,description", "7,dx_1,mild asthma\n7,dx_2,gout of the toe"),
        ("patient_id,variable,description", "P001,dx_1,mild asthma\nP002,dx_2,gout of the toe"),
        ("Name,Description", "P001,Has mild asthma\nP002,Gout of the toe"),
        ("name,type,ward", "alice,inpatient,chest\nbob,outpatient,renal"),
        ("name,reminder,dx", "Alice,text,asthma\nBob,text,gout"),
        ("ward,diagnosis,outcome", "Chest,asthma,home\nRenal,gout,died"),
        ("Ward,Diagnosis,Outcome", "Chest,Asthma,Home\nRenal,Gout,Died\n" * 4),
        ("Treated,age,sex", "Treated,71.5,F\nUntreated,64,M"),
        ("uid,Treatment,Outcome", "alice_e,1,0\nbob_s,0,1"),
        ("start,q1,q2", "Start,Your name?,Your health\n1,Alice,Mild asthma\n2,Bob,Bad gout"),
        ("Patient name,Main problem", "Alice Example,mild asthma\nBob Example,gout of the toe"),
    ],
)
def test_data_gives_only_its_column_names(header, body):
    for file in as_files(f"{header}\n{body}"):
        codebook = parse_codebook(file)
        assert [column.name for column in codebook.columns] == header.split(",")
        assert "only its column names" in codebook.notes[-1]
        assert not VALUES.search(repr(codebook))
    lines = (line.split(",") for line in body.splitlines())
    records = [dict(zip(header.split(","), cells, strict=False)) for cells in lines]
    keyed = {cells.pop(next(iter(cells))): cells for cells in map(dict, records)}
    keyed = keyed if len(keyed) == len(records) else records
    by_column = {name: [record[name] for record in records] for name in header.split(",")}
    trees = (records, {"data": records}, keyed, {"patients": keyed}, by_column)
    assert_no_value_is_taken(text_file(json.dumps(tree), "data.json") for tree in trees)
    assert_no_value_is_taken(as_documents(f"{header}\n{body}"))


@pytest.mark.parametrize(
    "text",
    [
        f"Export of the cohort\n\n{DATA}",
        f"Exported on,Monday\n{DATA}",
        '"","id","age","diagnosis"\n"1","P001",71.5,"asthma"\n"2","P002",64,"gout"',
        '"id" "age" "diagnosis"\n"1" "P001" 71.5 "asthma"\n"2" "P002" 64 "gout"',
        "id;age;diagnosis\nP001;71,5;asthma\nP002;64,0;gout",
    ],
)
def test_the_header_of_untidy_data_is_found(text):
    names = [column.name for column in parse_codebook(text_file(text)).columns]
    assert names == ["id", "age", "diagnosis"]


@pytest.mark.parametrize(
    "text",
    [
        "P001,71.5,asthma\nP002,64,gout",
        "Alice,asthma\nBob,gout",
        "alice,female,asthma\nbob,male,gout",
        "Alice,NA,asthma\nBob,64,gout\nCarol,58,flu",
        "Alice,not asked\nBob,64\nCarol,58",
        "P001,age,71.5\nP001,sex,F",
        "Alice,71.5,asthma",
        "71.5\n64\n58",
        "Doctor,Ward,Problem,\nAlice,Chest,asthma,age\nBob,Renal,gout,seen twice",
        "Name,Description\nB650,Has mild asthma\nB663,Gout of the toe",
        "user,comment\nalice_e,Has mild asthma\nbob_s,Gout of the toe",
        "Code,Description\nP001,Has mild asthma\nP002,Gout of the toe",
        "P001,Has mild asthma\nP002,Gout of the toe",
        "Alice,Alice has asthma\nBob,Bob has gout",
        "alice,smoking,asthma\nbob,drinking,gout",
        "site1_001,mild asthma\nsite1_002,gout of the toe",
        "id,P001\nage,71.5\ndiagnosis,asthma",
        "full_name,Alice Example\nmain_dx,mild asthma\nother_dx,gout of the toe",
        "- Alice Example: mild asthma\n- Bob Example: gout of the toe",
        "- id: P001\n- age: 71.5\n- diagnosis: mild asthma",
        "Who,What\nAlice,asthma,weight loss\nBob,gout,seen twice",
        "Alice\nBob",
        "P001\nP002\nP003",
        "asthma\ngout\ngout\ngout",
        "alice@example.org\nbob@example.org",
        "\n".join(f"alice_{letter}" for letter in "abcdefghijklmnopqrst"),
        "username\nalice\nbob",
        "who,variable,description\nAlice,dx_1,Mild asthma\nBob,dx_1,Gout",
        "name\nalice_e\nbob_s",
        "name,description\nalice_e,Has mild asthma\nbob_s,Gout of the toe",
        "Name,Title\nAliceE,Senior nurse\nBobS,Ward clerk",
        "Cardiology,Alice,diagnosis\nRenal,Bob,treatment",
        "alice,refused to say,not weighed\nbob,64,71.5\ncarol,58,80",
        "chest,asthma,<LOD\nrenal,gout,3.2\nrenal,flu,1.1",
        "Alice,Can I drive?\nBob,Is my gout worse?",
        "Name,Alice Example\nDate,Test,Result\n2020-01-02,LDL,71.5\n2020-02-02,LDL,64",
        ",Alice,Bob\nldl,71.5,64\nhdl,1,2",
        "id,P001,P002\nldl,71.5,64\nhdl,1,2",
        "name,Alice Example,Bob Example\nward,Chest,Renal\nproblem,asthma,gout",
    ],
)
def test_data_without_a_header_is_refused_unquoted(text):
    for file in as_files(text):
        with pytest.raises(InputError, match="no header") as refusal:
            parse_codebook(file)
        assert not VALUES.search(repr(refusal.value) + repr(refusal.value.previews))
    assert_no_value_is_taken(as_documents(text))


@pytest.mark.parametrize(
    "data",
    [
        "pid,dx,ldl\nP001,asthma,71.5\nP002,gout,64",
        "pid,dx\nalice,mild asthma\nbob,gout of the toe",
        "DX,PID\nmild asthma,alice\ngout of the toe,bob",
        "Patient,Problem\nAlice Example,Mild asthma\nBob Example,Gout of the toe",
        "Example rows\npid,dx\nalice,asthma\n\nbob,gout",
        "P001,Has mild asthma\nP002,Gout of the toe",
        "P001,asthma",
        "MRN0012345,Asthma\nMRN0012346,Gout",
        "P001,asthma\nP002,gout\nalice,Gout of the toe\nP004,gout\nP005,gout",
        "1,asthma,71.5\n2,gout,64",
        "Alice Example,mild asthma\nBob Example,gout",
        "alice,female\nbob,male",
        "alice,asthma\nbob,gout",
        "alice,asthma,71.5\nbob,gout,64",
        "Alice,Asthma\nBob,Gout",
        "Example data\nalice_e,Mild asthma\nbob_s,Gout of the toe",
        "asthma,12 (40%)\ngout,1 (3%)",
        "name,description\nAlice Example,asthma\nBob Example,gout",
    ],
)
@pytest.mark.parametrize("gap", ["", ",\n"])
@pytest.mark.parametrize("header", ["variable,label\n", "name,description\n", ""])
def test_data_below_a_codebook_is_left_out(header, gap, data):
    book = "pid,Participant code\ndx,Main diagnosis\nldl_0,LDL at entry\nsex,Sex at birth\n"
    for file in as_files(header + book + gap + data):
        codebook = parse_codebook(file)
        assert [column.name for column in codebook.columns] == ["pid", "dx", "ldl_0", "sex"]
        assert not VALUES.search(repr(codebook))
    if header.startswith("variable"):
        assert_no_value_is_taken(as_documents(header + book + gap + data))


@pytest.mark.parametrize("header", ["who,note\n", "Participant,Free text", "user,complaint"])
def test_notes_on_people_are_left_out_however_they_are_headed(header):
    book = "variable,label\nwho,Participant\nnote,Free text"
    file = text_file(f"{book}\n\n{header}\nalice_e,Has mild asthma\nbob_s,Gout of the toe")
    assert [column.name for column in parse_codebook(file).columns] == ["who", "note"]


@pytest.mark.parametrize(
    "data", ["Alice Example,Came in with asthma", "AB12,Mild asthma,71.5,x\nCD34,Bad gout,64,y"]
)
def test_bare_rows_after_a_gap_are_left_out(data):
    file = text_file(f"variable,label,,\nmrn,Record number\nnote,Free text\n\n{data}")
    assert [column.name for column in parse_codebook(file).columns] == ["mrn", "note"]


def test_data_far_below_a_codebook_or_a_list_is_left_out():
    for line in ("item_{0},Item {0}\n", "item_{0}\n"):
        book = "age\n" * ("," not in line) + "".join(map(line.format, range(300)))
        header = "variable,label\n" if "," in line else ""
        assert not VALUES.search(repr(parse_codebook(text_file(f"{header}{book}\n{DATA}"))))


def test_a_list_within_a_participants_cell_is_no_codebook():
    text = 'id,notes\n1,"Seen.\n- asthma_now: Has asthma\n- gout_ever: Had gout"\n2,Well'
    assert [column.name for column in parse_codebook(text_file(text)).columns] == ["id", "notes"]


@pytest.mark.parametrize(
    "text",
    [
        "variable,label,,id,description\nldl,,,P001,asthma\ndx,Diagnosis,,P002,gout",
        "variable,label,,ward,description\nldl,,,Chest,asthma\ndx,Diagnosis,,Renal,gout",
        "name,description,,variable,label\nAlice,asthma,,ldl,\nBob,gout,,dx,Diagnosis",
    ],
)
def test_data_beside_a_codebook_is_left_out(text):
    assert read_labels(text_file(text)) == {"ldl": "", "dx": "Diagnosis"}


@pytest.mark.parametrize(
    "text",
    [
        "Field,Description\nname,Alice Example\ndx,Mild asthma",
        "variable,Sample label\nname,Alice\ndx,asthma",
        "variable,type,first row\nname,text,Alice by name\ndx,text,Mild asthma",
        "variable,label,n\nname,Alice,1\nname,Bob,1\ndx,asthma,12\ndx,gout,1",
        "variable,type,,who,problem description\nname,text,,Alice,asthma\ndx,text,,Bob,gout",
    ],
)
def test_a_column_of_values_gives_no_labels(text):
    assert read_labels(text_file(text)) == {"name": "", "dx": ""}


def test_values_and_their_frequencies_are_no_variables():
    text = "variable,label,n\ndx,Diagnosis,\nasthma,,12\ngout,,1\nldl,,\njob,Occupation,"
    assert list(read_labels(text_file(text))) == ["dx", "ldl", "job"]


def test_a_sheet_of_data_is_not_taken_for_the_codebook():
    data = [["name", "description"], ["alice_e", "Has asthma"], ["bob_s", "Has gout"]]
    file = workbook(Data=data, Book=[["variable", "type"], ["dx", "text"]])
    assert read_labels(file) == {"dx": ""}


def test_stata_data_with_a_name_column_gives_only_labels():
    file = stata({"name": "Given name", "description": ""}, [["Alice", "asthma"], ["Bob", "gout"]])
    codebook = parse_codebook(file)
    assert [column.label for column in codebook.columns] == ["Given name", ""]
    assert not VALUES.search(repr(codebook))


@pytest.mark.parametrize(
    "description",
    [
        *as_files(DATA),
        stata({"age": ""}, [["71.5"]]),
        DATA,
        text_file(DATA.replace(",", "\t"), "study.txt"),
        text_file(DATA.replace(",", "  "), "study.txt"),
        text_file(DATA.partition("\n")[2], "study.txt"),
        text_file("ldl\n71.5\n64\n58", "study.txt"),
        text_file(f"We study statins.\nThe first rows:\n\n{DATA}\nThanks.", "study.md"),
        text_file(f"We study statins, as in these rows, in adults.\n{DATA}", "study.md"),
        text_file("description: |\n  " + DATA.replace("\n", "\n  "), "study.yaml"),
        word("We study statins.", [line.split(",") for line in DATA.split()], "Thanks."),
    ],
)
def test_data_is_refused_as_a_description(description):
    with pytest.raises(InputError, match="must not reach a model") as refusal:
        load_uploads(description)
    assert not VALUES.search(str(refusal.value))


@pytest.mark.parametrize(
    "text",
    [
        "Adults, aged 60 or over.\nStatins, from 2005.\nDementia, by 2020.",
        "| Exposure | statins |\n|---|---|\n| Outcome | dementia |\n| Start | 2005 |",
        "Statins.\nBy age:\n\n| Age | Sex | N |\n|-|-|-|\n| 60-69 | F | 410 |\n| 70+ | M | 9 |",
        "We have id, age, sex\nand 2005, 2010, 2015 waves.\nThe outcome is dementia.",
        "1. Statins\n2. Dementia\n3. Adults\n4. England",
    ],
)
def test_prose_and_summary_tables_are_not_mistaken_for_data(text):
    assert load_uploads(text).study.description == text


@pytest.mark.parametrize(
    "tree",
    [
        {"age": {"alice": 71.5, "bob": 64}, "sex": {"alice": "F", "bob": "M"}},
        {"alice": [71.5, 64], "bob": [58, 60]},
        {"alice": {"1": 71.5, "2": 64}, "bob": {"1": 58, "2": 60}},
        [{"alice": 71.5}, {"bob": 64}],
        [{"alice": 71.5, "bob": 64}],
        {"alice": "Has mild asthma", "bob": "Gout of the toe"},
        {"alice": {"description": "Has mild asthma"}, "bob": {"description": "Gout of the toe"}},
        {"alice": {"type": "inpatient", "ward": "chest"}, "bob": {"type": "day", "ward": "renal"}},
        {"id": 7, "problems": ["asthma", "gout"]},
        {"fields": {"main_dx": "asthma", "other_dx": "gout"}},
        [{"pk": 1, "fields": {"dx": "asthma"}}, {"pk": 2, "fields": {"dx": "gout"}}],
        [{"id": "P001", "fields": [{"name": "asthma", "description": "Asthma since school"}]}],
        {"P001": {"questions": [{"name": "dx_1", "description": "Mild asthma"}]}},
        {"age": 71.5, "fields": [{"name": "dx_1", "description": "Mild asthma"}]},
        {"variables": {"dx": {"type": "text", "example": "asthma", "levels": {"gout": 12}}}},
    ],
)
def test_no_key_or_value_of_a_participant_is_taken_from_json(tree):
    assert_no_value_is_taken([text_file(json.dumps(tree), "data.json")])


@pytest.mark.parametrize(
    "rows",
    [
        "user,q1,q2\nalice_e,Can I drive?,Is my gout worse?",
        "Alice,dx_1,asthma\nAlice,dx_2,Is it gout?",
        "name,label\nX,exposure\nY,outcome\nP001,asthma\nP002,gout",
        "name,description\nJ,Has mild asthma\nM,Gout of the toe",
        "arm,Smoker,note\nalice,Smoker,Is my gout worse?",
        "Smoker,note,other\nSmoker,Is my gout worse?,Can I drive?\nSmoker,Fine,None",
        "age,wt,note\nrefused to say,not weighed,Is my gout worse?\n64,71.5,Fine",
        "name,age,note\nalice,about sixty,Is my gout worse?\nbob,64,Fine",
    ],
)
def test_participants_are_not_taken_for_a_survey_s_wording_or_for_symbols(rows):
    assert_no_value_is_taken(as_files(rows))


def test_a_header_that_is_said_to_head_data_gives_only_its_names():
    file = text_file("variable,description\ndx_1,Mild asthma\ndx_2,Gout of the toe")
    assert read_labels(file, header_row=1, name_column="0") == {"variable": "", "description": ""}
