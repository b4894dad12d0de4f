"""Failures: which are waited out, which are final, and what the user is told."""

import time
from email.utils import formatdate

import pytest

from confsel.agent.chat.server import ServerChat
from confsel.agent.errors import ModelError
from tests.chat.asking import ANSWER, SMOKING, question
from tests.support.stand_in import Response, completion, error, script

LONG_PROMPT = "What causes both coffee drinking and cancer? " * 60

FINAL = {
    "bad-key": (error(401, "Incorrect API key provided"), "Check OPENAI_API_KEY"),
    "bad-key-as-400": (
        Response([{"error": {"message": "API key not valid."}}], 400),
        "Check OPENAI_API_KEY",
    ),
    "quota-in-type": (error(429, "Over quota", type="insufficient_quota"), "Add credit"),
    "quota-in-code": (error(429, "Over quota", code="insufficient_quota"), "Add credit"),
    "forbidden": (error(403, "Not for this project"), "may use this model"),
    "unknown-model": (error(404, "No such model"), "Check --model"),
    "prompt-filtered": (error(400, "Filtered", code="content_filter"), "prompt at its content"),
    "long-wait": (error(429, "Slow", headers={"Retry-After": "3600"}), "again in 3600 seconds"),
    "bare-error-in-200": (Response({"error": "Unexpected endpoint"}), "“Unexpected endpoint”"),
    "web-page": (
        Response("<html>Sign in</html>", headers={"Content-Type": "text/html"}),
        "no chat completion.*OPENAI_BASE_URL",
    ),
    "no-choices": (Response({"choices": []}), "no chat completion"),
    "refusal": (completion(None, refusal="I cannot help."), "declined.*I cannot help.*Reword"),
    "reply-filtered": (completion(ANSWER, finish_reason="content_filter"), "withheld.*Reword"),
    "reply-cut-off": (completion(ANSWER, finish_reason="length"), "cut off.*longer context"),
    "reply-empty": (completion(""), "empty. Try again"),
    "only-thinking": (completion(f"<think>Perhaps {ANSWER}"), "empty"),
    "draft-in-reasoning": (completion("", reasoning_content=f"Perhaps {ANSWER}, or"), "empty"),
}


@pytest.mark.parametrize("name", FINAL)
def test_a_final_failure_costs_one_request_and_says_what_to_do(name, taped, ledger, sleeps):
    response, advice = FINAL[name]
    with pytest.raises(ModelError, match=advice) as failure:
        taped(name, script(response)).ask(question(), ledger)
    assert [call.error for call in ledger.calls] == [str(failure.value)]
    assert sleeps == []


TRANSIENT = {
    "retry-after-seconds": (error(429, "Slow", headers={"Retry-After": "7"}), 7),
    "retry-after-ms": (
        error(429, "Slow", headers={"retry-after-ms": "2500", "Retry-After": "9"}),
        2.5,
    ),
    "retry-after-past-date": (
        error(503, "Down", headers={"Retry-After": "Wed, 21 Oct 2015 07:28:00 GMT"}),
        0,
    ),
    "retry-after-nonsense": (
        error(429, "Slow", headers={"retry-after-ms": "nan", "Retry-After": "-5"}),
        1,
    ),
    "bad-gateway": (Response("<html>Bad Gateway</html>", 502), 1),
    "overloaded-in-200": (error(200, "Provider is overloaded", code=502), 1),
    "error-in-choice": (
        Response({"choices": [{"message": {"content": ANSWER}, "error": {"code": 502}}]}),
        1,
    ),
}


@pytest.mark.parametrize("name", TRANSIENT)
def test_a_busy_server_is_waited_for_as_long_as_it_asks(name, taped, ledger, sleeps):
    response, seconds = TRANSIENT[name]
    assert taped(name, script(response, ANSWER)).ask(question(), ledger) == SMOKING
    [slept] = sleeps
    assert seconds <= slept < seconds + 1
    assert [bool(call.error) for call in ledger.calls] == [True, False]


def test_retry_after_may_be_a_date(serve, ledger, sleeps):
    busy = error(429, "Slow", headers={"Retry-After": formatdate(time.time() + 50, usegmt=True)})
    chat = ServerChat("m", base_url=serve(script(busy, ANSWER)).url, sleep=sleeps.append)
    assert chat.ask(question(), ledger) == SMOKING
    assert sleeps == [pytest.approx(41, abs=10)]


def test_retries_back_off_with_jitter_and_end(taped, ledger, sleeps):
    with pytest.raises(ModelError, match=r"failed \(HTTP 500\): “Oops” Try again"):
        taped("always-failing", script(error(500, "Oops"))).ask(question(), ledger)
    assert [int(seconds) for seconds in sleeps] == [1, 2, 4]
    assert len({seconds % 1 for seconds in sleeps}) == 3
    assert len(ledger.calls) == 4


def test_input_cut_in_silence_is_a_failure_although_the_reply_is_valid(taped, ledger):
    chat = taped("input-cut", script(completion(ANSWER, usage=(258, 9))))
    with pytest.raises(ModelError, match=r"258 tokens of a 420-word prompt.*OLLAMA_CONTEXT_LENGTH"):
        chat.ask(question(LONG_PROMPT), ledger)
    assert ledger.calls[0].usage.prompt_tokens == 258


@pytest.mark.parametrize("usage", [None, (0, 0), (1, 9), (480, 9), (None, 9), ("many", 9)])
def test_a_full_missing_or_placeholder_token_count_is_no_sign_of_a_cut(usage, serve, ledger):
    chat = ServerChat("m", base_url=serve(script(completion(ANSWER, usage=usage))).url)
    assert chat.ask(question(LONG_PROMPT), ledger) == SMOKING


@pytest.mark.parametrize(
    "body",
    [
        b"\xff\xfe\x00",
        b"null",
        b"[]",
        pytest.param(b"[" * 100_000, id="deep"),
        {"choices": [None]},
        {"choices": [{"message": "text"}]},
        {"choices": [{"message": {"content": 5}}]},
        {"error": {"message": "\ud800", "code": [500]}},
    ],
)
def test_a_misshapen_body_is_a_model_error(body, serve, ledger):
    with pytest.raises(ModelError, match="no chat completion"):
        ServerChat("m", base_url=serve(script(Response(body))).url).ask(question(), ledger)
    assert len(ledger.calls) == 1


def test_a_dropped_connection_is_retried_and_logged(serve, ledger, sleeps):
    chat = ServerChat("m", base_url=serve(script(None, ANSWER)).url, sleep=sleeps.append)
    assert chat.ask(question(), ledger) == SMOKING
    assert "that the server is running" in ledger.calls[0].error


def test_a_timeout_is_not_sat_through_again(serve, ledger):
    chat = ServerChat("m", base_url=serve(lambda body: time.sleep(1)).url, timeout=0.05)
    with pytest.raises(ModelError, match=r"silent for 0\.05 seconds"):
        chat.ask(question(), ledger)
    assert len(ledger.calls) == 1


def test_an_unusable_certificate_setting_is_a_model_error(serve, ledger, monkeypatch, tmp_path):
    monkeypatch.setenv("SSL_CERT_FILE", str(tmp_path / "missing.pem"))
    with pytest.raises(ModelError, match="SSL_CERT_FILE"):
        ServerChat("m", base_url=serve(script(ANSWER)).url).ask(question(), ledger)


def test_a_redirect_does_not_take_the_prompt_elsewhere(serve, ledger):
    elsewhere = serve(script(ANSWER))
    moved = Response("", 307, {"Location": f"{elsewhere.url}/chat/completions"})
    with pytest.raises(ModelError, match=r"HTTP 307.*the address"):
        ServerChat("m", base_url=serve(script(moved)).url).ask(question(), ledger)
    assert elsewhere.requests == []


def test_a_servers_words_are_shortened_and_cannot_drive_the_terminal(serve, ledger):
    server = serve(script(error(404, "\x1b[2Jgone\n" + "x" * 5000)))
    with pytest.raises(ModelError) as failure:
        ServerChat("m", base_url=server.url).ask(question(), ledger)
    assert str(failure.value).isprintable()
    assert len(str(failure.value)) < 600
