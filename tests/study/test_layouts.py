"""The ways in which real codebooks are laid out, and what surrounds their variables."""

import pytest

from confsel.agent.study.codebook import LayoutError, parse_codebook
from tests.study.builders import read_labels, text_file, workbook

EXPECTED = {"pack_yrs": "Pack-years smoked", "fev1": "Forced expiratory volume"}
BODY = "pack_yrs,Pack-years smoked\nfev1,Forced expiratory volume\n"
BOOK = f"variable,label\n{BODY}"


@pytest.mark.parametrize(
    "header",
    [
        "VARNAME,VARDESC",
        "cdmFieldName,userGuidance",
        "New variable name,Short description",
        "Variable name (max. 8 letters),Description of variable",
        "ElementName,ElementDescription",
        "Column header,Explanation",
        "Feature,Definition",
        "Code,Variable",
        "Variable,Libellé",
        "Column name (original),Description",
        "variable,text",
        "New variable name,What it measures",
        "CDM_FIELD_NAME,User Guide",
        "Variables",
        "Variables,Items",
        "Field names,Definitions",
        "Item,Survey questions",
        "Question ID,Wording",
        "",
    ],
)
def test_headings_of_many_sources_or_none(header):
    assert read_labels(text_file(f"{header}\n{BODY}")) == EXPECTED


@pytest.mark.parametrize(
    "text",
    [
        "Old variable name,New variable name,Label\n"
        "q1,pack_yrs,Pack-years smoked\nq2,fev1,Forced expiratory volume",
        "VARNAME\tVARDESC\tVALUES\npack_yrs\tPack-years smoked\t0=Never\t99=Unknown\n"
        "fev1\tForced expiratory volume",
        "MEMNAME,MEMLABEL,NAME,TYPE,LABEL\nA,Lung study,pack_yrs,1,Pack-years smoked\n"
        "A,Lung study,fev1,1,Forced expiratory volume",
        "variable,label,respondent,age\npack_yrs,Pack-years smoked,Mother,8y\n"
        "fev1,Forced expiratory volume,Mother,8y",
        "variable,label,description\npack_yrs,NA,Pack-years smoked\n"
        'fev1,"1: low, 2: high",Forced expiratory volume',
        "variable,label,question\npack_yrs,Low=1; High=2,Pack-years smoked\n"
        "fev1,1 Low 2 High,Forced expiratory volume",
        "name,label,respondent\npack_yrs,Pack-years smoked,1\nfev1,Forced expiratory volume,1",
        "pack_yrs,num,Pack-years smoked\nfev1,num,Forced expiratory volume",
        f",,\n,{BODY.replace(chr(10), chr(10) + ',')}",
        BOOK.replace("\n", "\n\n"),
        BOOK.replace("\nfev1", "\n\nSpirometry,\nfev1"),
        BOOK.replace("\nfev1", "\n0,Never\n1 = Light,\n99,Not known\nfev1"),
        BOOK.replace("\nfev1", "\n\nCode,Meaning\nL,Light\nH,Heavy\n\nvariable,label\nfev1"),
        "variable,label\npack_yrs,Pack-years smoked\n\nDescription,Field name\n"
        "Forced expiratory volume,fev1",
        "variable,label,description\npack_yrs,Never or ever,Pack-years smoked\n"
        "fev1,Low or high,Forced expiratory volume",
        "Field,Kind,Comments\npack_yrs,int,Pack-years smoked\nfev1,float,Forced expiratory volume",
        "pack_yrs,twenty packs,Pack-years smoked\nfev1,two litres,Forced expiratory volume",
        f"{BODY}\nName,Label\nPF,Peak flow\nSP,Spirometry",
        f"{BODY}\nVariable,Code,Label\nfev1,1,Low\nfev1,2,High",
        "variable,label,description\npack_yrs,Lung,Pack-years smoked\n"
        "fev1,Lung,Forced expiratory volume",
        "variable,label\npack_yrs,Pack-years\u2028smoked\nfev1,Forced\x85expiratory volume",
        BOOK.replace("\n", "\u2028"),
        f"File,Description\nlung.csv,The main table\n\n{BOOK}",
    ],
)
def test_the_names_and_labels_are_found_among_other_columns_and_rows(text):
    assert read_labels(text_file(text)) == EXPECTED


@pytest.mark.parametrize(
    "footer",
    [
        "Total,2",
        "TOTAL,",
        "Total variables:,2",
        "Note: values were rounded,",
        "Source,Regional register",
        "\nNotes\nValues were rounded before release, and dates were shifted.",
        '"No record in this file can be traced to a person.",NA',
        "* measured twice,",
        "All variables,20",
        "Prepared by the data team,March 2020",
        "Abbreviations:,FEV is forced expiratory volume",
        "1,Low\n2,High",
        "\nValue,Label\n1,Low volume\n2,High volume",
        "\nfev1\nlow\nhigh",
        "\nvariable,value,label\nfev1,1,Low\nfev1,2,High",
    ],
)
def test_what_follows_the_variables_is_not_one(footer):
    assert read_labels(text_file(BOOK + footer)) == EXPECTED


@pytest.mark.parametrize(
    "row",
    [
        "total,Total score",
        "Total,Sum of the items",
        "notes,Free text",
        "male,Male",
        "BMI,",
        "id,Identifier",
        "name,Name of the site",
        "variable,What was measured",
        "Waist Size,Waist in cm",
    ],
)
@pytest.mark.parametrize("gap", ["", "\n"])
def test_a_variable_that_looks_like_a_footer_or_header_is_kept(gap, row):
    name, label = row.split(",")
    assert read_labels(text_file(BOOK + gap + row)) == EXPECTED | {name: label}


@pytest.mark.parametrize("gap", ["", "\n"])
def test_names_like_participants_are_kept_if_they_are_described_like_the_rest(gap):
    text = f"variable,label,type\nage,Age,numeric\n{gap}P01,Pain,numeric\nP02,Sleep,numeric"
    assert list(read_labels(text_file(text))) == ["age", "P01", "P02"]


def test_each_variable_may_have_a_block_of_its_own():
    text = "variable,label,n\nsex,Sex,9\nM,Male,4\nF,Female,5\n\narm,Arm,9\n1,Drug,4\n2,None,5\n"
    assert list(read_labels(text_file(f"{text}\nldl,Cholesterol,9"))) == ["sex", "arm", "ldl"]


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("variable,label\nrace,Race\nRace,Ethnicity\nldl,LDL", "race Race ldl"),
        ("variable,label,table\nsex,Sex,a\nid,Key,b\nsex,Gender,b\nx,Dose,b", "sex id x"),
        ("variable,label\nage,Age\n\nSMQ020,Ever smoked\nSMQ040,Smokes now", "age SMQ020 SMQ040"),
        ("variable,label\nage,Age\n\nLDL,mg/dL\nHDL,mg/dL\n\nx,Dose", "age LDL HDL x"),
        ("variable,label\nsmk,Smoking\nNever,0\nEver,1\nage,Age\nx,Dose\nz,Arm", "smk age x z"),
        ("age\nldl\n\nDiabetes\nGout\n\nSMQ020", "age ldl Diabetes Gout SMQ020"),
        ("variable,label\nage,Age\nx,Dose\nwt,weight in kg\nht,height in cm", "age x wt ht"),
        ("variable,label\nage,Age\nx,Dose\nq1,pain\nq2,sleep", "age x q1 q2"),
        ("variable,label\nage,Age\nx,Dose\nStatin,Any statin\nGout,Any gout", "age x Statin Gout"),
        ("variable,label\nb650,Ever smoked\nc110,Damp home\ns010,Sleeps well", "b650 c110 s010"),
        ("variable,label\nage,Age\n\nS1,I wake early.\nS2,I doze off.", "age S1 S2"),
        ("variable,label\nSCHOOL,School\nCOUNT,", "SCHOOL COUNT"),
        ("name,Name of the child\nwheeze_6m,Wheeze at six months", "name wheeze_6m"),
    ],
)
def test_a_change_of_style_does_not_end_the_list(text, names):
    assert list(read_labels(text_file(text))) == names.split()


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("name,type,description\nSeason,factor,NA\nIsland,factor,NA", ["Season", "Island"]),
        ("name,label\nsleep,NA\nparity,NA", ["sleep", "parity"]),
        ("name\nhrt1\nrenal\ncard", ["hrt1", "renal", "card"]),
        (
            "Item,Definition\nWard Type,Type of ward\nBed Days,Days in bed",
            ["Ward Type", "Bed Days"],
        ),
        (
            "SEQN - Respondent number\nSLQ030 - Do you snore?\nSLQ050 - Ever told?",
            ["SEQN", "SLQ030", "SLQ050"],
        ),
        (
            "* Age: Age at entry\n* Smoking: Cigarettes a day\n* Statin: Any use",
            ["Age", "Smoking", "Statin"],
        ),
        ("# parity  byte  %8.0g\n# smoke   byte  %8.0g", ["parity", "smoke"]),
    ],
)
def test_the_cells_show_a_codebook_where_the_header_does_not(text, names):
    assert list(read_labels(text_file(text))) == names


def test_a_long_name_with_a_type_is_no_closing_remark():
    text = "variable,type,label\nage,int,Age\nx,int,Dose\nPain type,int,kind of pain\nsex,int,Sex\n"
    assert "Number of vessels seen" in read_labels(
        text_file(f"{text}Number of vessels seen,int,ca")
    )


def test_a_codebook_with_unknown_headings_is_not_taken_for_data():
    with pytest.raises(LayoutError):
        read_labels(text_file("label,type,min\nx0_wt,float,0\nx0_ht,integer,0"))


def test_items_with_short_codes_are_variables():
    text = "Name,Description\nb650,Smoked before pregnancy\nb663,Cigarettes in a day"
    assert list(read_labels(text_file(text))) == ["b650", "b663"]


@pytest.mark.parametrize(
    "text",
    [
        "# Lung study\n\nTwo tables, as below.\n\n| Variable | Description |\n|:--|--:|\n"
        "| `pack_yrs` | Pack-years **smoked** |\n\n## Lung function\n\n- Measured: twice\n\n"
        "Variable | Description\n--- | ---\n**fev1** | [Forced](a.html) expiratory volume\n\n"
        "| Grade | Meaning |\n|---|---|\n| mild_1 | Mild obstruction |",
        "| Name | Label |\n|---|---|\n| pack\\_yrs | Pack\\-years smoked |\n"
        "| fev1 | Forced expiratory volume |",
        "## pack_yrs\nPack-years smoked\n\nMore.\n\n## `fev1`\n\nForced expiratory volume",
        "- pack_yrs: Pack-years smoked\n- fev1: Forced expiratory volume",
        "# Lung study\n\nIt has, in all, two variables.\n\n* **pack_yrs**: Pack-years smoked\n"
        "    * 0: never\n    * source: interview\n\n## Lung function\n"
        "* `fev1` (litres) - Forced expiratory volume",
        "1. pack_yrs = Pack-years smoked\n2. `fev1` Forced expiratory volume",
        "pack_yrs: Pack-years smoked\nfev1: Forced expiratory volume",
        "pack_yrs\t\t\t Pack-years smoked\n\t\t\t 0 = never\nfev1\tForced expiratory volume",
        "Lung study\n\npack_yrs\xa0\xa0\xa0Pack-years smoked\nfev1\t\tForced expiratory volume",
        "Variable\tType\tLabel\npack_yrs\tint\t\tPack-years smoked\n"
        "fev1\t\t\treal\tForced expiratory volume",
        "Variable name: pack_yrs\nLabel: Pack-years smoked\nExample: 20\n\n"
        "Variable name: fev1\nLabel: Forced expiratory volume\nExample: 2.1",
        f""". codebook
{"-" * 60}
pack_yrs                                   Pack-years smo
> ked
{"-" * 60}

                  Type: String (str9)
            Tabulation: Freq.  Value
                           12  "Northfield"
{"-" * 60}
fev1
                                    Forced expiratory volume
{"-" * 60}
                  type:  numeric (float)""",
        "pack_yrs   Pack-years smoked\nfev1       Forced expiratory volume",
        "Variable   Units    Description\n--------   -----    -----------\n"
        "pack_yrs            Pack-years smoked\nfev1       litres   Forced expiratory volume",
        """. describe
Contains data from lung.dta
 Observations:           654
Variable      Storage   Display    Value
    name         type    format    label      Variable label
------------------------------------------------------------
pack_yrs        byte    %8.0g      packs    * Pack-years smoked
fev1            double  %10.0g                Forced expiratory
                                                volume
------------------------------------------------------------
Sorted by: fev1""",
        """          The CONTENTS Procedure
Data Set Name   WORK.LUNG     Observations   654

   Alphabetic List of Variables and Attributes

 #   Variable   Type   Len   Format   Informat   Label
 2   pack_yrs   Num      8   BEST12.  8.1        Pack-years smoked
\f
 #   Variable   Type   Len   Label
 1   fev1       Char    12   Forced expiratory
                             volume""",
    ],
)
def test_markdown_lists_and_printed_listings(text):
    assert read_labels(text_file(text, "codebook.txt")) == EXPECTED


def test_the_sheet_of_variables_is_preferred_to_the_sheet_of_codes():
    codes = [["variable", "value", "label"], ["fev1", 1, "Low"], ["fev1", 2, "High"]]
    book = [line.split(",") for line in BOOK.splitlines()]
    assert read_labels(workbook(Codes=codes, Variables=book)) == EXPECTED


def test_rows_that_are_left_out_are_counted():
    notes = parse_codebook(text_file(f"{BOOK}\nCode,Meaning\n1,Low\n2,High")).notes
    assert "another table: 3, from row 5" in notes[-1]


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({"header_row": 3, "name_column": "2", "label_column": "1"}, {"x": "Un", "y": "Deux"}),
        ({"header_row": 3, "name_column": "nom", "label_column": "0"}, {"x": "", "y": ""}),
        ({"header_row": 4, "name_column": "2"}, {"y": ""}),
        ({"header_row": 3}, {"Texte": "", "Nom": ""}),
    ],
)
def test_the_header_and_columns_can_be_given_by_number(options, expected):
    rows = [["Titre"], [], ["Texte", "Nom"], ["Un", "x"], ["Deux", "y"]]
    for file in (workbook(Book=rows), text_file("\n".join(map(",".join, rows)))):
        assert read_labels(file, **options) == expected


@pytest.mark.parametrize(
    "labels",
    [
        {"years": "Age", "rate": "Pulse", "dnr": "Order not to resuscitate"},
        {"X": "Exposure", "Y": "Outcome", "a1": "Age", "a2": "Sex"},
        {"A": "treatment", "Y": "death", "M": "mediator", "L1": "ldl", "L2": "hdl"},
        {"Obesity": "Obesity", "Year": "Calendar year", "Immune status": "State of immunity"},
    ],
)
def test_name_and_label_head_a_codebook_however_plain_its_words(labels):
    rows = "".join(f"{name},{label}\n" for name, label in labels.items())
    assert read_labels(text_file(f"name,label\n{rows}")) == labels


@pytest.mark.parametrize(
    "below",
    [
        "",
        "2020-01-02,1,Northfield\n2020-01-03,0,Eastwick",
        '"{""ImportId"":""startDate""}",,\n2020-01-02,1,Northfield',
    ],
)
def test_a_survey_s_export_gives_its_wording_as_labels(below):
    text = f"StartDate,smoke,town\nStart Date,Do you smoke?,Where do you live?\n{below}"
    expected = {"StartDate": "Start Date", "smoke": "Do you smoke?", "town": "Where do you live?"}
    assert read_labels(text_file(text)) == expected


def test_in_a_picked_column_a_word_without_a_label_is_a_variable():
    file = text_file("Participant,\nVital signs,\nTreatment,\ngrip,Grip strength\nSMOKING,")
    read = read_labels(file, header_row=0, name_column="1", label_column="2")
    assert list(read) == ["Participant", "Treatment", "grip", "SMOKING"]


def test_the_last_row_can_be_given_to_take_more_rows_or_fewer():
    file = text_file(f"{BOOK}\nStatins,ever used\nDiabetes,ever told\nAlice,gout")
    assert "from row 5 to row 7" in parse_codebook(file).notes[-1]
    assert list(read_labels(file, last_row=6)) == [*EXPECTED, "Statins", "Diabetes"]
    assert list(read_labels(file, last_row=2)) == ["pack_yrs"]


def test_a_line_can_be_split_at_its_first_space():
    file = text_file(BODY.replace(",", " "), "list.txt")
    assert read_labels(file, separator="first-space") == EXPECTED


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Name,Description\nB650,Has a cough\nB663,Sore toe", "row 1 has a codebook's headings"),
        ("We asked about it\nand then we left it", "not split into a name and a label"),
        ("Ada,71,cough\nBo,64,flu", "row 1 holds numbers or answers"),
        ("Nom,Libellé\nage,Âge en ans\npas,Pression du sang", "a heading for labels, but none"),
        ("Ada,cough\nBo,flu", "no row has headings"),
    ],
)
def test_a_doubt_says_what_stopped_the_reader(text, cause):
    with pytest.raises(LayoutError, match=cause):
        read_labels(text_file(text))
