"""The page before a new review shows its question, and matches each name."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from confsel.agent.study.study import Column, Study
from confsel.agent.web.typed_names import KnownNames
from tests.web.driving import follow, press, unfold
from tests.web.visitor import logged, words

COLUMNS = {"age": "Age in years", "sex": "", "inc": "Income, household", "a, b": "", "qs": "Quit"}
BOOK = "name,label\n" + "".join(f'"{name}","{label}"\n' for name, label in COLUMNS.items())
CODEBOOK = {"codebook": ("vars.csv", BOOK.encode())}
DIAGRAM = "dag { Coffee -> Cancer; Smoking -> {Coffee Cancer}; U [latent]; U -> Cancer }"


def check(visitor, files=None, **fields):
    usual = {"reviewer": "A", "exposure": "X", "outcome": "Y"}
    return visitor.post(f"{visitor.url}start", files, **usual | fields)


@pytest.mark.parametrize(
    ("typed", "names"),
    [
        ("age, sex", ("age", "sex")),
        ("AGE;\tSex ,,\nage in years", ("age", "sex")),
        ("Income, household", ("inc",)),
        ("age, a, b, income,household, diet", ("age", "a, b", "inc", "diet")),
        ('"diet, poor", BMI (kg, m2), 5" nail', ("diet, poor", "BMI (kg, m2)", '5" nail')),
        (' , ""', ()),
    ],
)
def test_a_list_is_read_as_people_type_it(typed, names):
    known = KnownNames(Study(codebook=[Column(name=n, label=text) for n, text in COLUMNS.items()]))
    assert known.read_list(typed) == names == known.read_list(known.write_list(names))


def test_a_name_that_fits_two_columns_is_not_guessed():
    known = KnownNames(Study(codebook=[Column(name=name, label="Age") for name in ("a1", "A1 ")]))
    assert known.read_list("a1, A1, age") == ("a1", "A1", "age")


def test_nothing_is_written_before_the_check_however_little_was_given(visitor, tmp_path):
    page = check(visitor, required="age, sex", forbidden="<b>bmi")
    assert "Exposure X Outcome Y Keep in every set age sex Keep out of every set <b>bmi" in words(
        page
    )
    assert not list(tmp_path.iterdir())
    visitor.post(page.url)
    assert logged(tmp_path).settings.required == ("age", "sex")


def test_an_audited_set_is_matched_to_the_codebook_and_corrected_there(visitor, tmp_path):
    page = check(visitor, CODEBOOK, aim="check", adjust="Age in years, incom", forbidden="sex")
    assert "age is in the codebook: Age in years" in words(page)
    assert "incom Not in the codebook Did you mean inc (Income, household)" in words(page)
    assert "variables to keep in or out are not used" in words(page)

    names = {"exposure": "quit", "outcome": "Y", "adjust": "age\ninc"}
    again = visitor.post(page.url, **names)
    assert "quit is in the codebook as qs" in words(again)
    assert not list(tmp_path.iterdir())
    assert visitor.post(again.url, **names).url.path.endswith("/quit-y.confsel.jsonl")
    settings = logged(tmp_path).settings
    assert (settings.audit, settings.required) == (True, ("age", "inc"))


def test_a_study_file_s_lists_are_shown_and_can_be_corrected(visitor, tmp_path):
    text = b'description: A study.\nrequired: ["diet, poor", AGE]\nforbidden: [sex]'
    page = check(visitor, CODEBOOK | {"description": ("s.yaml", text)})
    assert '"diet, poor" age' in words(page)
    visitor.post(page.url, exposure="X", outcome="Y", required='"diet, poor"', forbidden="")
    visitor.post(page.url)
    settings = logged(tmp_path).settings
    assert (settings.required, settings.forbidden) == (("diet, poor",), ())


def test_pasted_code_is_a_diagram_and_settles_the_spelling(visitor, tmp_path):
    visitor.start(diagram_text=DIAGRAM, exposure="coffee", outcome="CANCER", required="smoking")
    state = logged(tmp_path)
    assert (state.ends, state.settings.required) == (("Coffee", "Cancer"), ("Smoking",))
    assert state.entries[0].event.files == ()
    both = check(visitor, {"diagram": ("a.dagitty", DIAGRAM.encode())}, diagram_text=DIAGRAM)
    assert "diagram as text or as a file, not both" in words(both)


DRAWN = {"diagram_text": DIAGRAM, "exposure": "Coffee", "outcome": "Cancer"}


@pytest.mark.parametrize(
    ("fields", "problem"),
    [
        ({"exposure": "coffee", "outcome": "Coffee"}, "are the same variable"),
        ({"exposure": "Quit", "outcome": "qs", "files": CODEBOOK}, "are the same variable"),
        ({"exposure": "Quit", "required": "qs", "files": CODEBOOK}, "is the exposure or outcome"),
        ({"forbidden": "y"}, "is the exposure or outcome"),
        ({"required": "age", "forbidden": "Age"}, "both kept in and kept out"),
        (DRAWN | {"outcome": "cancr"}, "no variable “cancr”"),
        (DRAWN | {"text": "A study.", "outcome": "", "forbidden": "tea"}, "no variable “tea”"),
        (DRAWN | {"aim": "check", "adjust": "u"}, "marks “U” as unobserved"),
        (DRAWN | {"exposure": "Cancer", "outcome": "Coffee"}, "wrong way round"),
    ],
)
def test_what_would_stop_the_review_is_said_at_the_check(visitor, tmp_path, fields, problem):
    page = check(visitor, **fields)
    assert (page.status_code, problem in words(page)) == (200, True)
    refused = visitor.post(page.url)
    assert (refused.status_code, problem in words(refused)) == (422, True)
    assert not list(tmp_path.iterdir())


def test_a_correction_is_shown_before_it_counts_and_going_back_finds_the_form(
    page, serve, tmp_path
):
    page.goto(serve())
    page.get_by_label("Exposure").fill("coffee")
    page.get_by_label("Outcome").fill("cancr")
    unfold(page, "More options").get_by_label("Or paste its code").fill(DIAGRAM)
    press(page, "Continue")
    expect(page.get_by_text("Did you mean Cancer?")).to_be_visible()
    assert not Axe().run(page).violations_count
    page.get_by_label("Outcome").fill("cancer")
    press(page, "Begin as Reviewer A")
    expect(page.get_by_role("status")).to_contain_text("has not begun")
    follow(page, "Go back")
    expect(page.get_by_label("Or paste its code")).to_have_value(DIAGRAM)
    assert not list(tmp_path.iterdir())
