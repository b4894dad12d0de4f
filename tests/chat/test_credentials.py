"""Where the server is, how the key reaches it, and that the key goes nowhere else."""

import json
import traceback
from urllib.parse import quote

import httpx2
import pytest

from confsel.agent.chat.address import find_address
from confsel.agent.chat.server import ServerChat
from confsel.agent.errors import InputError, ModelError
from tests.chat.asking import ANSWER, SMOKING, answer, question
from tests.support.stand_in import Response, Stream, completion, delta, error, script

KEY = "test/key-0123456789"


def everything_told(chat, ledger):
    with pytest.raises(ModelError) as failure:
        chat.ask(question(), ledger)
    assert failure.value.__cause__ is None
    chain, error = [], failure.value
    while error:
        chain += [repr(error), repr(vars(error)), *traceback.format_exception_only(error)]
        error = error.__context__
    return "\n".join([*chain, chat.endpoint, *(call.model_dump_json() for call in ledger.calls)])


def test_the_environment_gives_the_address_and_the_key(serve, ledger, monkeypatch):
    server = serve(script(ANSWER))
    monkeypatch.setenv("OPENAI_BASE_URL", f"{server.url}/")
    monkeypatch.setenv("OPENAI_API_KEY", f"{KEY}\n")
    assert ServerChat("m").ask(question(), ledger) == SMOKING
    assert server.paths == ["/v1/chat/completions"]
    assert server.headers[0]["Authorization"] == f"Bearer {KEY}"


def test_a_local_server_needs_no_key(serve, ledger):
    server = serve(script(ANSWER))
    assert ServerChat("m", base_url=server.url).ask(question(), ledger) == SMOKING
    assert "Authorization" not in server.headers[0]


def test_the_default_endpoint_needs_a_key():
    with pytest.raises(InputError, match=r"OPENAI_API_KEY is not set.*--model paste"):
        ServerChat("m")
    assert ServerChat("m", api_key=KEY).endpoint == "https://api.openai.com/v1"


@pytest.mark.parametrize(
    ("given", "endpoint"),
    [
        ("http://[::1]:8000/v1/", "http://[::1]:8000/v1"),
        ("http://localhost/v1/chat/completions", "http://localhost/v1"),
        ("https://me:hunter2@localhost/v1?key=hunter2#top", "https://localhost/v1"),
    ],
)
def test_the_endpoint_is_the_address_without_its_private_parts(given, endpoint):
    assert ServerChat("m", base_url=given).endpoint == endpoint


@pytest.mark.parametrize(
    "url",
    [
        "",
        "localhost:8000/v1",
        "ftp://localhost/v1",
        "http:///v1",
        "http://localhost:port/v1",
        "http://localhost:99999/v1",
        "http://[::1/v1",
        "http://local host/v1",
        "http://local..host/v1",
        "http://127.0.0.999/v1",
        "http://me:hunter2/x@localhost/v1",
        "http://me:12/hunter2@localhost/v1",
    ],
)
def test_a_malformed_address_is_refused_without_being_quoted(url):
    with pytest.raises(InputError, match="the address: it is not a web address") as failure:
        ServerChat("m", base_url=url, api_key=KEY)
    assert "hunter2" not in str(failure.value)
    assert failure.value.__context__ is None


@pytest.mark.parametrize("key", [f"“{KEY}”", f"{KEY}\nmore"])
def test_a_key_that_cannot_be_sent_is_refused_without_being_quoted(key):
    with pytest.raises(InputError, match="Copy the key again") as failure:
        ServerChat("m", base_url="http://127.0.0.1/v1", api_key=key)
    assert KEY not in str(failure.value)


@pytest.mark.parametrize(
    "echo",
    [
        error(401, f"Incorrect API key provided: {KEY}"),
        error(400, f"Bad header: Bearer {KEY}"),
        error(500, f"GET /?key={quote(KEY, safe='')}"),
        error(200, "x" * 285 + KEY),
        Response(json.dumps({"error": KEY}).replace("/", "\\/"), 403),
        Response(json.dumps({"error": KEY}).replace("-", "\\u002D"), 403),
        completion(f"Your key is {KEY}", model=KEY),
        completion(None, refusal=KEY),
        Stream([delta(KEY[:11]), delta(KEY[11:], finish_reason="stop")]),
        Stream([delta(KEY[:11]), delta(KEY[11:])]),
        Stream([{"error": {"message": KEY}}]),
    ],
)
def test_an_echoed_key_reaches_no_error_and_no_call(echo, serve, ledger, sleeps):
    chat = ServerChat("m", base_url=serve(script(echo)).url, api_key=KEY, sleep=sleeps.append)
    told = everything_told(chat, ledger)
    assert "[hidden]" in told
    assert "01234" not in told


def test_a_key_echoed_in_a_valid_reply_is_hidden_even_if_escaped(serve, ledger):
    server = serve(script(answer(KEY).replace("/", "\\/").replace("k", "\\u006b")))
    reply = ServerChat("m", base_url=server.url, api_key=KEY).ask(question(), ledger)
    assert reply.causes[0].name == "[hidden]"


def test_a_login_and_a_query_in_the_address_are_sent_but_never_told(serve, ledger):
    server = serve(lambda body: error(401, f"hunter2 {server.paths} {server.headers[0]}"))
    url = server.url.replace("//", "//me:hunter2@") + "?api-version=2024-10-21&code=s3same"
    told = everything_told(ServerChat("m", base_url=url), ledger)
    assert server.paths == ["/v1/chat/completions?api-version=2024-10-21&code=s3same"]
    assert server.headers[0]["Authorization"] == "Basic bWU6aHVudGVyMg=="
    assert [word for word in ("hunter2", "s3same", "bWU6aHVudGVyMg") if word in told] == []


@pytest.mark.parametrize("key", ["x", "ollama", "none", "anything", "not-needed", "1"])
def test_a_dummy_key_does_not_mangle_replies(key, serve, ledger):
    name = "sex: x or none, if anything (ollama 1), not-needed"
    chat = ServerChat("m", base_url=serve(script(answer(name))).url, api_key=key)
    assert chat.ask(question(), ledger).causes[0].name == name
    assert ledger.calls[0].reply == answer(name)


def test_a_key_quoted_by_a_failed_connection_is_hidden(connect, ledger):
    # The HTTP library quotes a header line that it cannot read.
    chat = connect(script(Response("", headers={f"You sent {KEY}": "here"})), api_key=KEY)
    told = everything_told(chat, ledger)
    assert "The connection to" in told
    assert "You sent [hidden]" in told
    assert "01234" not in told


def test_a_key_quoted_by_a_connection_lost_in_mid_reply_is_hidden(connect, ledger):
    garbled = Response(f"{KEY}\r\n", headers={"Transfer-Encoding": "chunked"})
    told = everything_told(connect(script(garbled), api_key=KEY), ledger)
    assert "The connection to" in told
    assert "[hidden]" in told
    assert "01234" not in told


def test_a_key_in_a_streamed_answer_is_not_shown(connect, ledger):
    shown = []
    connect(script(answer(KEY)), api_key=KEY).ask(question(on_text=shown.append), ledger)
    assert shown == ["", answer("[hidden]")]


@pytest.fixture
def ambient(monkeypatch):
    """Everything that the SDK would read from the environment and send."""
    for name in ("API_KEY", "ADMIN_KEY", "ORG_ID", "PROJECT_ID"):
        monkeypatch.setenv(f"OPENAI_{name}", f"ambient-{name}")
    monkeypatch.setenv("OPENAI_CUSTOM_HEADERS", "X-Team: ambient-team-1\nUser-Agent: ambient")


@pytest.mark.usefixtures("ambient")
@pytest.mark.parametrize("key", [None, "", KEY])
def test_a_given_address_gets_nothing_from_the_environment(key, serve, ledger):
    server = serve(script(ANSWER))
    ServerChat("m", base_url=server.url, api_key=key).ask(question(), ledger)
    assert "ambient" not in str(server.headers[0])
    assert server.headers[0]["Authorization"] == (f"Bearer {key}" if key else None)


@pytest.mark.usefixtures("ambient")
def test_another_server_gets_custom_headers_but_no_organisation(serve, ledger, monkeypatch):
    server = serve(script(error(401, "Who is ambient-team-1?")))
    monkeypatch.setenv("OPENAI_BASE_URL", server.url)
    assert "ambient" not in everything_told(ServerChat("m"), ledger)
    [headers] = server.headers
    assert (headers["X-Team"], headers["User-Agent"]) == ("ambient-team-1", "ambient")
    assert (headers["OpenAI-Organization"], headers["OpenAI-Project"]) == (None, None)


@pytest.fixture
def intercepted(monkeypatch):
    """The requests that would have been sent. They are answered here, and no socket is opened."""
    requests = []

    def answer_here(transport, request):
        requests.append(request)
        return httpx2.Response(200, json=completion(ANSWER).body)

    monkeypatch.setattr(httpx2.HTTPTransport, "handle_request", answer_here)
    return requests


@pytest.mark.usefixtures("ambient")
def test_openai_gets_the_organisation_the_project_and_its_own_cap(intercepted, ledger):
    ServerChat("m").ask(question(), ledger)
    [sent] = intercepted
    assert sent.headers["OpenAI-Organization"] == "ambient-ORG_ID"
    assert sent.headers["OpenAI-Project"] == "ambient-PROJECT_ID"
    assert [name for name in json.loads(sent.content) if "max" in name] == ["max_completion_tokens"]


@pytest.mark.usefixtures("ambient")
def test_even_openai_gets_nothing_from_the_environment_at_a_given_address():
    address = find_address("https://api.openai.com/v1", KEY)
    assert address.headers == {"authorization": f"Bearer {KEY}"}
    with pytest.raises(InputError, match="OpenAI needs a key"):
        find_address("https://api.openai.com/v1", None)


@pytest.mark.usefixtures("ambient")
@pytest.mark.parametrize("host", ["api.openai.com.example", "api.openai.com@localhost"])
def test_an_address_that_only_looks_like_openai_gets_no_organisation(host, monkeypatch):
    monkeypatch.setenv("OPENAI_BASE_URL", f"https://{host}/v1")
    assert "openai-organization" not in find_address(None, None).headers


def test_a_header_that_cannot_be_sent_is_named(monkeypatch):
    monkeypatch.setenv("OPENAI_CUSTOM_HEADERS", "X-Team: équipe")
    with pytest.raises(InputError, match="OPENAI_CUSTOM_HEADERS"):
        find_address(None, KEY)
