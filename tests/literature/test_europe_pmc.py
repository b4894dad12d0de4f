import hashlib
import json
import re
from contextlib import ExitStack
from threading import Event

import pytest

from confsel.agent.errors import InputError
from confsel.agent.literature import europe_pmc
from confsel.agent.literature.citing import cite, to_ris
from confsel.agent.literature.europe_pmc import EuropePmc, SearchError, build_queries
from tests.literature.exports import sentences
from tests.support.europe_pmc import PATH, EuropePmcStandIn, hit, library, taped
from tests.support.stand_in import Response, script

QUERY = 'TITLE_ABS:"tea" AND TITLE_ABS:"gout"'
ONE_HIT = library(hit())({"cursorMark": "*"})


class Clock:
    def __init__(self):
        self.now = 0
        self.sleeps = []

    def sleep(self, seconds):
        self.sleeps.append(seconds)
        self.now += seconds

    def client(self, url, **options):
        return EuropePmc(url, sleep=self.sleep, clock=lambda: self.now, **options)


@pytest.fixture
def clock():
    return Clock()


@pytest.fixture
def serve():
    with ExitStack() as stack:
        yield lambda respond: stack.enter_context(EuropePmcStandIn(respond))


@pytest.fixture
def replay(clock):
    def search(name, respond, **options):
        with taped(name, respond) as url:
            try:
                return clock.client(url).search(QUERY, **options)
            except SearchError as error:
                return error

    return search


def test_a_request_has_the_documented_parameters_no_sort_and_no_key(serve, monkeypatch):
    monkeypatch.setenv("OPENAI_API_KEY", "test-key")
    server = serve(library(hit()))
    EuropePmc(server.url).search(QUERY)
    assert server.paths == [PATH]
    assert europe_pmc.DEFAULT_URL.endswith(PATH)
    assert server.requests == [
        {
            "query": QUERY,
            "format": "json",
            "resultType": "core",
            "pageSize": "25",
            "cursorMark": "*",
        }
    ]
    assert "authorization" not in server.headers[0]


def test_a_hit_becomes_a_reference_with_the_hash_of_its_reply(serve):
    (source,) = EuropePmc(serve(script(ONE_HIT)).url).search(QUERY).sources
    assert cite(source.reference) == (
        "Doe J, Roe R. Invented study 1 of tea and gout. Invented journal. 2019;4(2):1-9. "
        "doi:10.0000/invented.1. PMID 10000001."
    )
    (origin,) = source.reference.origins
    assert origin.sha256 == hashlib.sha256(json.dumps(ONE_HIT.body).encode()).hexdigest()


def test_pages_follow_the_cursor_up_to_the_limit(serve, clock):
    server = serve(library(*map(hit, range(300))))
    hits = clock.client(server.url).search(QUERY, limit=30)
    assert (hits.total, len(hits.sources)) == (300, 30)
    assert [request["cursorMark"] for request in server.requests] == ["*", "Ao+/25=="]
    assert len(clock.client(server.url).search(QUERY, 1000).sources) == europe_pmc.MAX_HITS


def test_a_cursor_that_stands_still_ends_the_search(serve, clock):
    server = serve(script(Response(ONE_HIT.body | {"hitCount": 99, "nextCursorMark": "A"})))
    assert len(clock.client(server.url).search(QUERY).sources) == 1
    assert len(server.requests) == 2


def test_a_pmid_is_looked_up_without_quotes(serve, clock):
    server = serve(library(hit()))
    client = clock.client(server.url)
    assert client.find("10000001").reference.pmid == "10000001"
    assert server.requests[0]["query"] == "EXT_ID:10000001 AND SRC:MED"
    with pytest.raises(SearchError, match="another paper"):
        client.find("5")
    with pytest.raises(InputError, match="not a PMID"):
        client.find("1 OR tea")
    assert clock.client(serve(library()).url).find("5") is None


def test_a_hit_may_lack_its_abstract_doi_or_authors(replay):
    lacking = [hit(1, abstractText=None), hit(2, doi=None), hit(3, authorString=None)]
    one, two, three = replay("missing-fields", library(*lacking)).sources
    assert (one.passages, two.reference.doi, three.reference.authors) == ((), "", ())


def test_an_abstracts_html_becomes_text_and_is_quoted_by_the_sentence(replay):
    abstract = (
        "<h4>Study design</h4>We counted 10<sup>3</sup> <i>cups</i> &amp; pots."
        "<h4>Results</h4>Gout rose (p<0.05) if a<b and c>d held. R&notes had p &lt; 1."
    )
    (source,) = replay("html", library(hit(abstractText=abstract))).sources
    assert sentences(source) == [
        "We counted 10³ cups & pots.",
        "Gout rose (p<0.05) if a<b and c>d held.",
        "R&notes had p < 1.",
    ]


def test_no_hits_is_an_empty_result(replay):
    hits = replay("no-hits", library())
    assert (hits.total, hits.sources) == (0, ())


def test_retractions_concerns_and_preprints_are_flagged(replay):
    def notice(kind):
        return {"commentCorrection": [{"id": "10000099", "type": kind}]}

    hits = [
        hit(1, pubTypeList={"pubType": ["Retracted Publication", "Journal Article"]}),
        hit(2, commentCorrectionList=notice("Retraction in")),
        hit(3, commentCorrectionList=notice("Expression of concern in")),
        hit(4, pubTypeList={"pubType": ["Retraction of publication"]}),
        hit(5, commentCorrectionList=notice("Retraction of")),
        hit(6, source="PPR", id="PPR6", pmid=None, journalInfo=None),
    ]
    assert [source.reference.warnings for source in replay("flags", library(*hits)).sources] == [
        ("retracted",),
        ("retracted",),
        ("expression of concern",),
        (),
        (),
        ("preprint",),
    ]


@pytest.fixture
def read(serve):
    def reference(**fields):
        (source,) = EuropePmc(serve(library(hit(**fields))).url).search(QUERY).sources
        return source.reference

    return reference


def typed(*kinds):
    return {"pubTypeList": {"pubType": list(kinds)}}


PREPRINT = {"source": "PPR", "journalInfo": None, "bookOrReportDetails": {"publisher": "medRxiv"}}


@pytest.mark.parametrize(
    ("fields", "warnings"),
    [
        (typed("Preprint", "Preprint-withdrawal"), ("retracted", "preprint")),
        (typed("preprint-removal"), ("retracted", "preprint")),
        (
            {"versionList": {"version": [typed("preprint"), {}, typed("preprint-withdrawal")]}},
            ("retracted", "preprint"),
        ),
        ({"title": "WITHDRAWN: Tea and gout"}, ("retracted", "preprint")),
        ({"versionList": {"version": [typed("preprint")]}}, ("preprint",)),
        ({"title": "Withdrawn children and gout"}, ("preprint",)),
    ],
)
def test_a_withdrawn_preprint_counts_as_retracted_and_names_its_server(read, fields, warnings):
    reference = read(**PREPRINT, **fields)
    assert (reference.warnings, reference.journal) == (warnings, "medRxiv")


def test_a_title_loses_its_escaped_tags_and_keeps_its_signs(read):
    title = "&lt;i&gt;H. pylori&lt;/i&gt; at 10&lt;sup&gt;3&lt;/sup&gt; &amp; age &lt;5 or &gt;65"
    assert read(title=title).title == "H. pylori at 10³ & age <5 or >65"


def test_ris_tells_people_from_organisations(read):
    listed = [{"lastName": "van der Berg", "initials": "JA"}, {"collectiveName": "Team ABC"}]
    references = [
        read(authorList={"author": listed}),
        read(authorString="Doe J, de Roe RS, Cancer Research UK."),
    ]
    assert re.findall("AU  - (.*)\r", to_ris(references)) == [
        *("van der Berg, JA", "Team ABC"),
        *("Doe, J", "de Roe, RS", "Cancer Research UK"),
    ]
    assert cite(references[0]).startswith("van der Berg JA, Team ABC. ")


@pytest.mark.parametrize(
    ("name", "response", "cause"),
    [
        ("error-in-200", Response({"errCode": 404, "errMsg": "Bad cursor"}), '404, "Bad cursor"'),
        ("bare-version", Response({"version": "6.9"}), "no list of results"),
        ("web-page", Response("<html>Sign in</html>"), "no list of results"),
        ("always-down", Response("", 503), "HTTP 503"),
        ("not-found", Response("", 404), "HTTP 404"),
    ],
)
def test_a_failure_is_never_no_papers(replay, name, response, cause):
    error = replay(name, script(response))
    assert isinstance(error, SearchError)
    assert cause in str(error)


def test_429_and_5xx_are_retried_after_the_wait_asked_for(replay, clock):
    busy = [Response("", 429, {"Retry-After": "7"}), Response("", 502)]
    assert len(replay("busy", script(*busy, ONE_HIT)).sources) == 1
    assert clock.sleeps == [7, 2]


@pytest.mark.parametrize(
    ("responses", "cause"),
    [
        ([None], "connection failed"),
        ([Response({"hitCount": 4, "resultList": {"result": []}})], "counted 4 papers"),
        ([Response("", 302, {"Location": "/elsewhere"})], "HTTP 302"),
        ([Response(b"x" * 2001)], "reply is over"),
        (
            [Response(ONE_HIT.body | {"hitCount": 9, "nextCursorMark": "A"}), Response({})],
            "no list of results",
        ),
    ],
)
def test_a_broken_exchange_is_an_error(serve, clock, monkeypatch, responses, cause):
    monkeypatch.setattr(europe_pmc, "MAX_REPLY_BYTES", 2000)
    with pytest.raises(SearchError, match=cause):
        clock.client(serve(script(*responses)).url).search(QUERY)


def test_a_silent_server_times_out(serve, clock):
    done = Event()
    server = serve(lambda parameters: done.wait(5) and None)
    with pytest.raises(SearchError, match="did not answer"):
        clock.client(server.url, timeout=0.05).search(QUERY)
    done.set()


def test_a_bad_result_is_named_and_the_rest_go_on(serve):
    hits = EuropePmc(serve(library(hit(1, title=[]), hit(2), "junk")).url).search(QUERY)
    assert [source.reference.pmid for source in hits.sources] == ["10000002"]
    assert [re.findall(r"result \d", problem) for problem in hits.problems] == [
        ["result 1"],
        ["result 3"],
    ]


def test_requests_stay_under_10_a_second_and_500_a_minute(serve, clock):
    times = []
    server = serve(lambda parameters: times.append(clock.now) or ONE_HIT)
    client = clock.client(server.url)
    for _ in range(3):
        client.search(QUERY)
    assert min(times[1] - times[0], times[2] - times[1]) > max(1 / 10, 60 / 500)


@pytest.mark.parametrize(
    "url",
    [
        "",
        "example",
        "ftp://127.0.0.1",
        "http://",
        "http://[",
        "\n",
        "http://a..b",
        "http://localhost:99999",
    ],
)
def test_an_address_must_be_a_web_address(url):
    with pytest.raises(InputError, match="must be a web address"):
        EuropePmc(url)


def test_queries_search_titles_and_abstracts_for_both_ends():
    adjusted, plain = build_queries("Tea (cups a day)", "Gout")
    assert plain == QUERY
    assert adjusted.startswith(f'{QUERY} AND (TITLE_ABS:"adjusted" OR ')


@pytest.mark.parametrize("text", ['tea" OR SRC:PPR', "tea) NOT (x*", "tea\\ sort_date:y\n[1 TO 2]"])
def test_a_name_cannot_inject_query_syntax(text):
    term = r'TITLE_ABS:"[a-z0-9]+"'
    assert re.fullmatch(rf"{term}( AND {term})+", build_queries(text, "gout")[1])


def test_a_name_without_words_is_refused():
    with pytest.raises(InputError, match="no word"):
        build_queries("*", "gout")
