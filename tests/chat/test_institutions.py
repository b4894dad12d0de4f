"""The servers that institutions run or buy: Azure, its gateways, Gemini and Ollama."""

import pytest

from confsel.agent.chat.address import find_address
from confsel.agent.chat.server import ServerChat
from confsel.agent.errors import ModelError
from confsel.agent.proposers.choice import PRESETS, ModelChoice, list_models
from tests.chat.asking import ANSWER, SMOKING, question
from tests.support.stand_in import Response, Stream, completion, delta, error, script

KEY = "test-key-0123456789"


def token_rate(seconds, header=True):
    words = f"Requests have exceeded token rate limit. Please retry after {seconds} seconds."
    return error(429, words, code="429", headers={"Retry-After": seconds} if header else {})


def caps(ledger):
    return [call.parameters["max_tokens"] for call in ledger.calls]


@pytest.mark.parametrize(
    ("room", "seconds", "tried", "waits"),
    [
        (5000, 86_400, [16_384, 4096], 0),
        (5000, 60, [16_384, 4096], 0),
        (2000, 86_400, [16_384, 4096, 1024], 0),
        (2000, 60, [16_384, 4096, 4096, 4096, 1024], 2),
    ],
)
def test_azure_s_token_rate_is_met_with_a_smaller_cap_first(
    connect, ledger, sleeps, room, seconds, tried, waits
):
    chat = connect(lambda body: ANSWER if body["max_tokens"] <= room else token_rate(seconds))
    assert chat.ask(question(), ledger) == SMOKING
    assert (caps(ledger), len(sleeps)) == (tried, waits)


@pytest.mark.parametrize("header", [True, False])
def test_a_minute_that_is_used_up_is_waited_out_at_a_modest_cap(connect, ledger, sleeps, header):
    chat = connect(script(token_rate(7, header), ANSWER), max_reply_tokens=4096)
    assert chat.ask(question(), ledger) == SMOKING
    assert (caps(ledger), [int(seconds) for seconds in sleeps]) == ([4096, 4096], [7])


@pytest.mark.parametrize("seconds", [7, 86_400])
def test_a_token_rate_that_no_cap_meets_is_named(connect, ledger, sleeps, seconds):
    with pytest.raises(ModelError, match=r"too few tokens a minute.*Raise that limit"):
        connect(script(token_rate(seconds))).ask(question(), ledger)
    assert caps(ledger)[-1] == 1024
    assert all(slept < 8 for slept in sleeps)


@pytest.mark.parametrize(
    ("ending", "azure"),
    [
        ("/openai/deployments/d", False),
        ("?api-version=1", False),
        ("/openai/v1", False),
        ("", True),
    ],
)
def test_a_gateway_to_azure_gets_the_key_in_its_own_header(serve, ledger, ending, azure):
    server = serve(script(ANSWER))
    ServerChat("m", base_url=server.url + ending, api_key=KEY, azure=azure).ask(question(), ledger)
    [headers] = server.headers
    assert (headers["api-key"], headers["authorization"]) == (KEY, f"Bearer {KEY}")


@pytest.mark.parametrize(
    ("host", "path", "key"),
    [
        ("ours.openai.azure.com", "/openai/v1", KEY),
        ("ours.azure-api.net", "", KEY),
        ("ours.cloudapp.azure.com", "", None),
    ],
)
def test_azure_s_address_is_taken_as_its_portal_shows_it(host, path, key):
    address = find_address(f"https://{host}/", KEY)
    assert (address.url, address.headers.get("api-key")) == (f"https://{host}{path}", key)
    assert "api-key" not in find_address(f"https://{host}/", "eyJ.a.token").headers


def test_no_other_service_gets_that_header():
    assert not any("api-key" in find_address(each.base_url, KEY).headers for each in PRESETS)


def gemini_wait(delay):
    details = [{"@type": "type.googleapis.com/google.rpc.RetryInfo", "retryDelay": delay}]
    return Response([error(429, "You exceeded your quota.", code=429, details=details).body], 429)


@pytest.mark.parametrize(("delay", "seconds"), [("37s", 37), ("2.5s", 2.5), ("soon", 1)])
def test_gemini_is_waited_for_as_its_body_asks(connect, ledger, sleeps, delay, seconds):
    assert connect(script(gemini_wait(delay), ANSWER)).ask(question(), ledger) == SMOKING
    [slept] = sleeps
    assert seconds <= slept < seconds + 1


def test_a_long_wait_in_the_body_is_passed_on(connect, ledger):
    with pytest.raises(ModelError, match="again in 3600 seconds"):
        connect(script(gemini_wait("3600s"))).ask(question(), ledger)


def ollama(serve, running, streams=True):
    """Its reply takes 5,500 tokens with the prompt."""
    body = completion(ANSWER, usage=(3500, 2000)).body | {"system_fingerprint": "fp_ollama"}
    stream = Stream([delta(ANSWER, finish_reason="stop"), body | {"choices": []}, "[DONE]"])
    return serve(script(stream if streams else Response(body)), streams=False, models=running)


def loaded(**contexts):
    models = [{"name": f"{name}:latest", "context_length": n} for name, n in contexts.items()]
    return Response({"models": models})


@pytest.mark.parametrize("streams", [True, False])
def test_a_reply_that_outgrew_ollama_s_context_is_not_used(serve, ledger, streams):
    server = ollama(serve, loaded(other=32_768, m=4096), streams)
    chat = ServerChat("m", base_url=server.url)
    with pytest.raises(ModelError, match=r"5500 tokens.*only 4096.*OLLAMA_CONTEXT_LENGTH"):
        chat.ask(question(), ledger)
    assert [path for path, _ in server.listings] == ["/api/ps"]

    server.models = loaded(m=8192)
    assert chat.ask(question(), ledger) == SMOKING
    assert len(server.requests) == 2


@pytest.mark.parametrize(
    "running",
    [loaded(), loaded(m=None), loaded(m=0), Response({"models": [{"name": "m"}]}), error(404, "")],
)
def test_an_ollama_that_does_not_tell_its_context_is_still_used(serve, ledger, running):
    assert ServerChat("m", base_url=ollama(serve, running).url).ask(question(), ledger) == SMOKING


def test_no_other_server_is_asked_for_its_context(serve, ledger):
    server = serve(script(completion(ANSWER, usage=(3500, 2000))))
    ServerChat("m", base_url=server.url).ask(question(), ledger)
    assert server.listings == []


@pytest.mark.parametrize(
    ("key", "cause"), [("", "wants an API key, and none was sent"), (KEY, "did not accept the API")]
)
def test_a_key_is_blamed_only_if_one_was_sent(serve, ledger, key, cause):
    refusal = error(401, "Unauthorized")
    server = serve(script(refusal), models=refusal)
    with pytest.raises(ModelError, match=cause):
        ServerChat("m", base_url=server.url, api_key=key).ask(question(), ledger)
    with pytest.raises(ModelError, match=cause):
        list_models(ModelChoice(base_url=server.url, api_key=key))
