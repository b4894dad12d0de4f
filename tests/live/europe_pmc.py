"""Europe PMC's search. It needs no key, and is sent only these fixed queries."""

import os
import re

import pytest

from confsel.agent.literature.europe_pmc import DEFAULT_URL, PAGE_SIZE, EuropePmc, build_queries


@pytest.fixture(scope="module")
def client():
    return EuropePmc(os.environ.get("CONFSEL_EUROPE_PMC_URL") or DEFAULT_URL)


@pytest.fixture(scope="module")
def hits(client):
    return client.search(build_queries("coffee", "pancreatic cancer")[0], PAGE_SIZE + 5)


def references(hits):
    assert hits.sources, "No paper was found."
    return [source.reference for source in hits.sources]


def test_search(hits):
    """Europe PMC's search gives a second page, and every result can be read."""
    assert not hits.problems, " ".join(hits.problems)
    assert len(hits.sources) > PAGE_SIZE, f"Only {len(hits.sources)} papers came."


def test_records(hits):
    """Its papers have abstracts, titles without markup, and authors as Last, Initials."""
    assert any(source.passages for source in hits.sources), "None has an abstract."
    marked = [each.title for each in references(hits) if re.search(r"</\w+>|&lt;", each.title)]
    assert not marked, f"This title has markup: {marked[0]}"
    authors = [author for each in references(hits) for author in each.authors]
    assert any(", " in author for author in authors), "No author has a last name and initials."


def test_pmid(client, hits):
    """A paper is found again by its PMID."""
    paper = next(each for each in references(hits) if each.pmid)
    found = client.find(paper.pmid)
    assert found, f"PMID {paper.pmid} was not found."
    assert found.reference.title == paper.title, "Its title differs."


def test_nothing(client):
    """A search that matches nothing gives no papers, and no error."""
    assert client.search('TITLE_ABS:"qzxvjkwqzxvjkw"').total == 0, "It found some."


def test_retracted(client):
    """Retracted papers are flagged."""
    papers = references(client.search('PUB_TYPE:"Retracted Publication"', 5))
    assert all(each.retracted for each in papers), "One was not."


def test_withdrawn(client):
    """Withdrawn preprints are flagged as retracted, and name their server."""
    papers = references(client.search('PUB_TYPE:"preprint-withdrawal" AND SRC:PPR', 5))
    assert all(each.retracted and each.preprint for each in papers), "One was not flagged."
    assert all(each.journal for each in papers), "One has no server."
