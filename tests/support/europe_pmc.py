"""A loopback server that speaks as Europe PMC's search does. Every paper in it is invented."""

import os
from contextlib import contextmanager
from http.server import ThreadingHTTPServer
from pathlib import Path
from urllib.parse import parse_qsl, urlsplit

import vcr
from vcr.patch import PATCHER_NAMES

from tests.support.stand_in import Response, StandIn, _Handler

PATH = "/europepmc/webservices/rest/search"
SYNTHETIC = Path(__file__).parents[2] / "cassettes" / "synthetic"


def hit(number=1, **fields):
    """One result. A field given as None is left out."""
    pmid = str(10_000_000 + number)
    whole = {
        "id": pmid,
        "source": "MED",
        "pmid": pmid,
        "doi": f"10.0000/invented.{number}",
        "title": f"Invented study {number} of tea and gout.",
        "authorString": "Doe J, Roe R.",
        "pubYear": "2019",
        "journalInfo": {"volume": "4", "issue": "2", "journal": {"title": "Invented journal"}},
        "pageInfo": "1-9",
        "abstractText": "<h4>Methods</h4>We adjusted for age and income.",
        "pubTypeList": {"pubType": ["Journal Article"]},
    }
    return {name: value for name, value in (whole | fields).items() if value is not None}


def library(*hits):
    """Answer every query with `hits`, a page at a time."""

    def respond(parameters):
        cursor = parameters["cursorMark"]
        start = 0 if cursor == "*" else int(cursor.removeprefix("Ao+/").removesuffix("=="))
        end = start + int(parameters.get("pageSize", 25))
        body = {"version": "6.9", "hitCount": len(hits), "resultList": {"result": hits[start:end]}}
        return Response(body | {"nextCursorMark": f"Ao+/{end}=="} if end < len(hits) else body)

    return respond


class EuropePmcStandIn(StandIn):
    """Serves `respond(query parameters)`, which `requests` holds."""

    def __init__(self, respond):
        self.respond = respond
        self.received = []
        self.crashes = []
        self._server = ThreadingHTTPServer(("127.0.0.1", 0), _SearchHandler)
        self._server.stand_in = self
        self.url = f"http://127.0.0.1:{self._server.server_port}{PATH}"


class _SearchHandler(_Handler):
    def do_GET(self):  # noqa: N802 (named by http.server)
        stand_in = self.server.stand_in
        address = urlsplit(self.path)
        parameters = dict(parse_qsl(address.query))
        stand_in.received.append((address.path, self.headers, parameters))
        try:
            response = stand_in.respond(parameters)
        except Exception as crash:
            stand_in.crashes.append(crash)
            return
        if response is not None:
            self._send(response)


@contextmanager
def taped(name, respond):
    """The address at which a synthetic cassette replays, or is recorded from `respond`."""
    file = SYNTHETIC / f"europe-pmc-{name}.yaml"
    record = os.environ.get("CONFSEL_RECORD") == "synthetic"
    if record:
        file.unlink(missing_ok=True)
    settings = {
        "record_mode": "all" if record else "none",
        "match_on": ("method", "path", "query"),
        "before_record_request": _without_port,
        "skip_patchers": set(PATCHER_NAMES) - {"httpx2"},
    }
    with (
        EuropePmcStandIn(respond if record else lambda parameters: None) as server,
        vcr.use_cassette(str(file), **settings) as tape,
    ):
        yield server.url
    assert record or tape.all_played, f"{file} has recordings left unplayed"


def _without_port(request):
    request.uri = urlsplit(request.uri)._replace(netloc="127.0.0.1").geturl()
    request.headers = {}
    return request
