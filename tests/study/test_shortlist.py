import pytest

from confsel.agent.study.shortlist import ColumnIndex
from confsel.agent.study.study import Column

LABELS = {
    "agedx": "Age at diagnosis",
    "age": "Years since birth",
    "smokeyrs": "Years of smoking",
    "everSmoked": "",
    "chol": "Serum cholestérol",
    "sbp": "Systolic blood pressure",
    "SBP": "Spontaneous bacterial peritonitis",
    "q7": "喫煙の有無",
}
COLUMNS = [Column(name=name, label=label) for name, label in LABELS.items()]
INDEX = ColumnIndex(COLUMNS)


def names(columns):
    return [column.name for column in columns]


@pytest.mark.parametrize(
    ("query", "best"),
    [
        ("AGE", "age"),
        ("cholestrol", "chol"),
        ("blod presure", "sbp"),
        ("sys", "sbp"),
        ("ever smoker", "everSmoked"),
        ("喫煙", "q7"),
    ],
)
def test_search_puts_the_intended_column_first(query, best):
    assert INDEX.search(query)[0].name == best


def test_search_returns_only_matches_up_to_its_limit():
    assert INDEX.search("zzzz") == []
    assert len(INDEX.search("years", limit=1)) == 1
    assert INDEX.search(" ", limit=2) == COLUMNS[:2]
    assert ColumnIndex([]).search("age") == []


def test_a_codebook_that_fits_is_listed_whole_in_order():
    assert INDEX.shortlist(["pressure"], limit=len(COLUMNS)) == COLUMNS


def test_queries_take_turns_and_no_column_repeats():
    shortlist = INDEX.shortlist(["age", "cholesterol", "age", "blood pressure"], limit=4)
    assert names(shortlist) == ["age", "chol", "sbp", "agedx"]


def test_a_whole_description_is_a_query():
    description = "We follow adult smokers and measure their cholesterol at every visit. " * 5
    assert set(names(INDEX.shortlist([description], 5))) == {"smokeyrs", "everSmoked", "chol"}


def test_find_ignores_case_only_when_that_is_unambiguous():
    assert INDEX.find("SBP").name == "SBP"
    assert INDEX.find("Chol").name == "chol"
    assert INDEX.find("Sbp") is None
    assert INDEX.find("cholesterol") is None
