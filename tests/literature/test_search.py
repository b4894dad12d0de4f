from concurrent.futures import ThreadPoolExecutor

import pytest

from confsel.agent.literature.search import MAX_PASSAGES, PassageIndex
from tests.literature.exports import read, ris

TEXTS = ["Smoking is common.", "Those who smoked had gout.", "Tea and gout.", "Café au lait."]


def index_of(texts):
    export = "".join(ris(TI=number, AB=text) for number, text in enumerate(texts))
    return PassageIndex(read(export).sources)


def found(query, **options):
    return [
        passage.text for passage in index_of([*TEXTS, *["So on."] * 4]).search(query, **options)
    ]


def test_passages_are_ranked_by_stemmed_words():
    assert found("smoking and gout")[0] == TEXTS[1]
    assert found("CAFE") == [TEXTS[3]]
    assert found("income") == []


def test_the_subject_of_the_study_ranks_but_does_not_find():
    assert found("smoking") == TEXTS[:2]
    assert found("smoking", about="tea gout") == [TEXTS[1], TEXTS[0]]


@pytest.mark.parametrize("query", ['tea" NOT "gout', "text:tea*", "NEAR(tea", "-tea\x00\ud800"])
def test_a_query_is_only_words(query):
    assert TEXTS[2] in found(query)


def test_nothing_is_found_by_or_in_nothing():
    assert found("the ?") == PassageIndex([]).search("tea") == []


def test_results_are_bounded_in_all_and_by_source():
    long = " ".join(f"Tea {n} is {'very ' * 150}hot." for n in range(5))
    assert len(index_of([long]).search("tea")) == 2
    many = index_of(["Tea is hot."] * 60)
    assert len(many.search("tea")) == 5
    assert len(many.search("tea", 1000)) == MAX_PASSAGES


def test_other_threads_can_search():
    with ThreadPoolExecutor() as pool:
        assert list(map(len, pool.map(index_of(TEXTS).search, ["tea", "gout"]))) == [1, 2]
