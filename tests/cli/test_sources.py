from tests.literature.exports import NBIB, TITLE, ris


def test_json_lists_each_paper_and_problems_go_aside(confsel, file):
    done = confsel("sources", file("a.nbib", NBIB), file("data.csv", "id\n1"), "--json")
    (paper,) = done.json
    assert [paper[field] for field in ("title", "year", "authors", "doi", "pmid")] == [
        TITLE,
        2019,
        ["Müller, Jörg", "van der Roe, R.A."],
        "10.0000/tea_1",
        "10000001",
    ]
    assert done.code == 0
    assert "Not read: data.csv" in done.err


def test_a_sources_text_stays_text(confsel, file):
    done = confsel("sources", file("a.ris", ris(TI="RETRACTED: [red]Tea&#27;[2J")))
    assert done.out == "1. RETRACTED: [red]Tea[2J. [retracted]\n   No abstract in a.ris\n"


def test_nothing_readable_is_bad_input(confsel):
    done = confsel("sources", "missing.pdf", "--json")
    assert (done.code, done.json) == (2, [])
    assert "missing.pdf: there is no such file" in done.err
