"""A codebook's types, codes, sections, timing and conditions are kept, and no one's values."""

import csv
import io
import json

import pytest

from confsel.agent.study.codebook import ReadOptions, parse_codebook
from confsel.agent.study.files import Upload
from confsel.agent.study.study import Column, details_of
from tests.study.builders import (
    drawn_pdf,
    pdf_table,
    r_file,
    r_frame,
    r_vector,
    text_file,
    web_page,
    word,
    workbook,
)

SEX = {"Values": "1 = Male; 2 = Female"}
YES_NO = "1 = Yes; 0 = No"


def read(file, **options):
    """The details of each variable that has any."""
    file = text_file(file) if isinstance(file, str) else file
    columns = parse_codebook(file, ReadOptions(**options)).columns
    return {column.name: dict(found) for column in columns if (found := details_of(column))}


def table(*rows):
    stream = io.StringIO()
    csv.writer(stream).writerows(rows)
    return text_file(stream.getvalue())


def of_smoker(heading, cell):
    rows = (["variable", "label", heading], ["age", "Age", ""], ["smoker", "Smokes", cell])
    return read(table(*rows)).get("smoker", {})


ROWS = [
    ["Variable", "Label", "Type", "Codes", "Missing", "Domain", "Wave", "Example"],
    ["sex", "Sex", "binary", "1=Male; 2=Female", "-9", "Person", "1", "Female"],
    ["bmi", "Body mass", "number", "", "", "Clinic", "2", "31.7"],
]


@pytest.mark.parametrize(
    "build",
    [
        lambda: table(*ROWS),
        lambda: workbook(Variables=ROWS),
        lambda: word(ROWS),
        lambda: web_page(ROWS),
        lambda: text_file("\n".join(map("|".join, [ROWS[0], ["---"] * 8, *ROWS[1:]])), "a.md"),
        lambda: text_file(json.dumps([dict(zip(ROWS[0], r, strict=True)) for r in ROWS[1:]])),
        lambda: text_file(
            "\n".join(f"{a}: {b}" for r in ROWS[1:] for a, b in zip(ROWS[0], r, strict=True)),
            "a.txt",
        ),
    ],
)
def test_every_format_gives_the_same_details(build):
    assert read(build()) == {
        "sex": {"Type": "binary", **SEX, "Missing": "-9", "Section": "Person", "Timing": "Wave 1"},
        "bmi": {"Type": "number", "Section": "Clinic", "Timing": "Wave 2"},
    }


def test_a_pdf_s_table_gives_its_details():
    rows = [row[:2] + row[3:4] for row in ROWS]
    assert read(drawn_pdf(pdf_table(rows, ruled=True))) == {"sex": SEX}


@pytest.mark.parametrize(
    "cell",
    [
        "1=Yes; 0=No",
        "1 = Yes, 0 = No",
        "1=Yes 0=No",
        "1, Yes | 0, No",
        "1 = Yes\n0 = No",
        "1: Yes, 0: No",
        "1. Yes 0. No",
        "1 - Yes\n0 - No",
        "1 Yes; 0 No",
        "(1=Yes, 0=No)",
        "{'1': 'Yes', '0': 'No'}",
        "Yes = 1; No = 0",
        "1=Yes<br>0=No",
        "1 = Yes (n=120); 0 = No (n = 1,130)",
        "1 = Yes (120, 48.0%); 0 = No (130, 52.0%)",
        "1 = Yes (n=120, 48%); 0 = No [52%]",
        "1 Yes 120 48.0\n0 No 130 52.0",
        "1 = Yes: 120; 0 = No: 130",
        "1 = Yes, N=120; 0 = No - 130 (52%)",
        "1 = Yes, 120 patients; 0 = No; mean 0.48",
        "1=Yes; 0=No; min=0; max=1",
        "1=Yes; 0=No, e.g. Ada Lee",
    ],
)
def test_codes_are_read_however_they_are_written_without_their_frequencies(cell):
    assert of_smoker("Values", cell) == {"Values": YES_NO}


@pytest.mark.parametrize(
    "cell",
    [
        "1 = Under 18; 2 = 18-64; 3 = 65 or over",
        "1 = Type 1; 2 = Type 2; 3 = Other, or mixed",
        "1 = Site 1; 2 = Site 2",
        "C = Current; X = Former (1-5 years)",
        "1 = <18.5; 2 = >=18.5",
    ],
)
def test_numbers_that_are_part_of_a_label_stay(cell):
    assert of_smoker("Coding", cell) == {"Values": cell}


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("Values", "Leeds, York, Hull"),
        ("Values", "Leeds (12), York (3)"),
        ("Values", "Leeds=12; York=3"),
        ("Values", "Leeds=1; York=2; Hull=40"),
        ("Values", "Lee, Ada | Ng, Bo"),
        ("Values", "1: 120; 2: 130"),
        ("Values", "1 = 120 (48%); 2 = 130 (52%)"),
        ("Values", "120 Male; 130 Female"),
        ("Values", "12 High Street\n4 Mill Lane"),
        ("Values", "18 - 94"),
        ("Values", "18 to 94 = Years"),
        ("Values", "min=18 years; max=94 years"),
        ("Values", "P001=Ada Lee; P002=Bo Ng"),
        ("Values", "1=2020-03-01; 2=2020-04-11"),
        ("Values", "; ".join(f"{n}=Doctor {n}x" for n in range(51))),
        ("Values (observed)", "1=Yes; 0=No"),
        ("Example values", "1=Yes; 0=No"),
        ("Unique values", "1=Yes; 0=No"),
        ("Missing", "12"),
        ("Missing values", "0"),
        ("Missing", "9 (3%)"),
        ("% missing", "9"),
        ("Missing (n)", "99"),
        ("Visit", "2021-03-04"),
        ("Visit", "4 March 2021"),
        ("Format", "LS1 4AP"),
        ("Type", "71"),
    ],
)
def test_what_may_be_participants_values_is_left_out(heading, cell):
    assert of_smoker(heading, cell) == {}


@pytest.mark.parametrize("cell", ["integer, 18 to 94", "integer (e.g. 71)", "integer range 18-94"])
def test_a_type_loses_the_range_or_example_after_it(cell):
    assert of_smoker("Data type", cell) == {"Type": "integer"}


def test_missing_codes_are_declared_or_known_by_their_labels():
    cell = "1=Unknown primary; 7=Refused; 8=Don’t know / not sure; 9=Not recorded"
    assert of_smoker("Values", cell)["Missing"] == "7, 8, 9"
    assert of_smoker("Missing codes", "0, -1 or NA") == {"Missing": "0, -1, NA"}
    assert of_smoker("Missing", "−9.0") == {"Missing": "-9"}
    assert of_smoker("Missing", "-8=Skipped") == {"Values": "-8 = Skipped", "Missing": "-8"}


def test_a_redcap_dictionary_gives_forms_choices_and_branching_logic():
    header = [
        *("Variable / Field Name", "Form Name", "Section Header", "Field Type", "Field Label"),
        *("Choices, Calculations, OR Slider Labels", "Text Validation Type OR Show Slider Number"),
        *("Text Validation Min", "Identifier?", "Branching Logic (Show field only if...)"),
    ]
    rows = [
        ["sex", "entry", "", "radio", "Sex", "1, Male | 2, Female", "", "", "", ""],
        ["intro", "entry", "<b>Births</b>", "descriptive", "Please answer", "", "", "", "", ""],
        ["pregnant", "entry", "", "yesno", "Pregnant", "", "", "", "", "[sex] = '2'"],
        ["seen", "clinic", "", "text", "Date seen", "", "date_ymd", "2020-01-01", "", ""],
        ["score", "clinic", "", "calc", "Score", "if([sex]=1, 2, 0)", "", "", "", ""],
        ["drug", "clinic", "", "dropdown", "Drug", "a7, PCV 13, adult | u, Unknown", *[""] * 4],
    ]
    assert read(table(header, *rows)) == {
        "sex": {"Type": "radio", **SEX, "Section": "entry"},
        "pregnant": {
            "Type": "yesno",
            "Values": YES_NO,
            "Section": "entry / Births",
            "Applies to": "[sex] = '2'",
        },
        "seen": {"Type": "text (date_ymd)", "Section": "clinic"},
        "score": {"Type": "calc", "Section": "clinic"},
        "drug": {
            "Type": "dropdown",
            "Values": "a7 = PCV 13, adult; u = Unknown",
            "Missing": "u",
            "Section": "clinic",
        },
    }


@pytest.mark.parametrize(
    "text",
    [
        "variable,label,code,value label,n\nsex,Sex,1,Male,12\nsex,Sex,2,Female,9\nage,Age,,,",
        "variable,label,value,meaning\nsex,Sex,1,Male\n,,2,Female\nage,Age,,",
        "variable,label,code\nsex,Sex,\n,Male,1\n,Female,2\nage,Age,",
        "variable,label,codes\nsex,Sex,1=Male\n,,2=Female\nage,Age,",
        "variable,label\nsex,Sex\n1,Male\n2,Female\nage,Age",
        "variable,label\nsex,Sex\n,1 = Male\n,2 = Female\nage,Age",
        "VARNAME\tVARDESC\tVALUES\nsex\tSex\t1=Male\t2=Female\nage\tAge\t",
        "variable,label\nsex,Sex\nage,Age\n\nvariable,code,label\nsex,1,Male\nsex,2,Female",
        "Name: sex\nLabel: Sex\nValues:\n  1 = Male\n  2 = Female\nMissing: 12\n\n"
        "Name: age\nLabel: Age\nMissing: 0",
    ],
)
def test_codes_may_have_a_row_each(text):
    assert read(text) == {"sex": SEX}


def test_codes_may_have_a_sheet_of_their_own():
    variables = [["Variable", "Label"], ["sex", "Sex"], ["age", "Age"]]
    codes = [["Variable", "Value", "Label"], ["sex", 1, "Male"], ["sex", 2, "Female"]]
    others = [["town", 1, "Leeds"], ["town", 2, "York"], ["age", 71, "Age"], ["age", 64, "Age"]]
    assert read(workbook(Variables=variables, Codes=codes + others)) == {"sex": SEX}


def test_a_page_of_stanzas_gives_its_tables_of_codes_without_their_counts():
    def stanza(name, *codes):
        lines = f"<dl><dt>Variable Name:<dd>{name}<dt>SAS Label:<dd>A<dt>Target:<dd>Adults</dl>"
        return lines, [["Code or Value", "Value Description", "Count"], *codes]

    sex = stanza("SEX", ["1", "Male", "120"], ["2", "Female", "130"])
    age = stanza("AGE", ["18 to 79", "Range of Values", "247"], [".", "Missing", "3"])
    assert read(web_page(*sex, *age)) == {
        "SEX": {**SEX, "Applies to": "Adults"},
        "AGE": {"Values": ". = Missing", "Missing": ".", "Applies to": "Adults"},
    }


@pytest.mark.parametrize(
    "text",
    [
        "variable,label\nage,Age\nsex,Sex\n1,Ada Lee\n2,Bo Ng",
        "variable,label\nfull_name,Name\n1,Ada Lee\n2,Bo Ng\nsex,Sex",
        "variable,label,value,description\nage,Age,71,Age at entry\nsex,Sex,2,Sex at birth",
        "variable,label,,id,visit\nage,Age,,1,Spring\nsex,Sex,,2,Autumn",
        "variable,label,id,visit\nage,Age,1,Spring\nsex,Sex,2,Autumn",
        "variable,label\ncarer,Carer\nAda Lee\nhome,Home\nMill Lane\nage,Age",
    ],
)
def test_data_below_or_beside_the_variables_gives_no_details(text):
    assert read(text) == {}


def test_long_data_gives_no_details_even_if_its_columns_are_picked():
    text = "id,variable,visit,value,label\nP001,sex,Spring,1,Male\nP002,sex,Autumn,2,Female"
    assert read(text, name_column="variable", label_column="0") == {}


PERSON, CLINIC = [["sex", "Sex"], ["age", "Age"]], [["bmi", "Body mass"], ["sbp", "Pressure"]]
HEAD = ["Variable", "Label"]


@pytest.mark.parametrize(
    "build",
    [
        lambda: table(HEAD, ["About you"], *PERSON, ["At the clinic"], *CLINIC),
        lambda: table(["About you"], HEAD, *PERSON, [], ["At the clinic"], HEAD, *CLINIC),
        lambda: table(
            ["Section", *HEAD],
            *(["About you", *PERSON[0]], ["", *PERSON[1]]),
            *(["At the clinic", *CLINIC[0]], ["", *CLINIC[1]]),
        ),
        lambda: web_page(
            "<h2>About you</h2>", [HEAD, *PERSON], "<h2>At the clinic</h2>", [HEAD, *CLINIC]
        ),
        lambda: text_file(
            "# Study\n## About you\n- sex: Sex\n- age: Age\n## At the clinic\n- bmi: Body mass\n"
            "- sbp: Pressure",
            "a.md",
        ),
        lambda: text_file(
            "Section: About you\nName: sex\nLabel: Sex\n\nName: age\nLabel: Age\n\n"
            "Section: At the clinic\nName: bmi\nLabel: Body mass\n\nName: sbp\nLabel: Pressure",
            "a.txt",
        ),
        lambda: text_file(
            "About you:\n  sex: {label: Sex}\n  age: {label: Age}\n"
            "At the clinic:\n  bmi: {label: Body mass}\n  sbp: {label: Pressure}",
            "a.yaml",
        ),
    ],
)
def test_a_section_runs_from_its_heading_to_the_next(build):
    sections = {name: details["Section"] for name, details in read(build()).items()}
    assert sections == dict.fromkeys(("sex", "age"), "About you") | dict.fromkeys(
        ("bmi", "sbp"), "At the clinic"
    )


def test_a_title_is_no_section_and_a_repeated_name_keeps_every_timing():
    text = "The study's variables\nvariable,label,visit\nbmi,BMI,Baseline\nage,Age,\nbmi,BMI,Year 1"
    assert read(text) == {"bmi": {"Timing": "Baseline; Year 1"}}


def test_a_frictionless_schema_gives_categories_and_missing_values():
    categories = [{"value": 1, "label": "Male"}, {"value": 2, "label": "Female"}]
    fields = [
        {"name": "sex", "title": "Sex", "type": "integer", "categories": categories},
        {
            "name": "town",
            "title": "Town",
            "missing": [3, 17],
            "example": "Leeds",
            "categories": ["Leeds", "York"],
        },
        {"name": "job", "title": "Job", "levels": {"Nurse": 12, "Cook": 30}, "missingValues": []},
    ]
    package = {"resources": [{"schema": {"fields": fields, "missingValues": ["", "-99"]}}]}
    assert read(text_file(json.dumps(package), "datapackage.json")) == {
        "sex": {"Type": "integer", **SEX, "Missing": "-99"},
        "town": {"Missing": "-99"},
    }


@pytest.mark.parametrize(("suffix", "missing"), [("sav", "90 to 99"), ("dta", ".a")])
def test_a_data_file_gives_only_the_codes_that_it_stores(tmp_path, suffix, missing):
    import pandas
    import pyreadstat

    path = tmp_path / f"study.{suffix}"
    frame = pandas.DataFrame({"sex": [1, 7], "age": [71, 64], "surname": [1, 2]})
    labels = {"sex": {1: "Mâle", 2: "Female"}, "surname": {1: "Lee", 2: "Ng"}}
    if suffix == "sav":
        more = {"missing_ranges": {"age": [{"lo": 90, "hi": 99}]}}
    else:
        labels["age"], more = {"a": "Skipped"}, {"missing_user_values": {"age": ["a"]}}
    getattr(pyreadstat, f"write_{suffix}")(frame, path, variable_value_labels=labels, **more)
    found = read(Upload(path.name, path.read_bytes()))
    assert found.pop("age")["Missing"] == missing
    assert found == {"sex": {"Values": "1 = Mâle; 2 = Female"}}


def test_an_r_file_gives_its_value_labels_and_not_a_factor_s_levels():
    labels = r_vector([1, 2], names=r_vector(["Male", "Female"]))
    sex = r_vector([1, 7], labels=labels, na_values=r_vector([9]))
    town = r_vector([1, 2], levels=r_vector(["Leeds", "York"]))
    assert read(r_file(r_frame(sex=sex, town=town))) == {"sex": {**SEX, "Missing": "9"}}


def test_stata_s_description_gives_storage_types():
    text = "age             byte    %8.0g                 Age\n"
    assert read(text_file(text, "describe.txt")) == {"age": {"Type": "byte"}}


def test_the_notes_say_which_details_and_groups_were_found():
    assert parse_codebook(table(*ROWS)).notes[1:3] == (
        "Details kept, with the number of variables that have each: type (2), values (1), "
        "missing (1), section (2), timing (2).",
        "Groups of variables: Wave 1 (1), Wave 2 (1).",
    )


def test_only_the_details_that_a_column_has_are_written():
    assert Column(name="age").model_dump_json() == '{"name":"age","label":""}'
    column = Column(name="sex", values=(("1", "Male"),))
    assert json.loads(column.model_dump_json()).keys() == {"name", "label", "values"}
    assert Column.model_validate_json(column.model_dump_json()) == column
