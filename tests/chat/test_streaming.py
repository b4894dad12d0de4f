"""Replies that arrive in pieces: what is shown, what counts as whole, and servers that cannot."""

import json
import time
from threading import Event

import pytest

from confsel.agent.chat.calls import Usage
from confsel.agent.chat.preview import Preview
from confsel.agent.chat.secrets import Secrets
from confsel.agent.chat.server import ServerChat
from confsel.agent.errors import ModelError
from tests.chat.asking import ANSWER, SMOKING, answer, question
from tests.support.stand_in import Response, Stream, completion, delta, error, script

END = [delta(finish_reason="stop"), "[DONE]"]


def streamed(ledger):
    return [call.parameters.get("stream", False) for call in ledger.calls]


def test_text_is_shown_before_the_rest_is_written(connect, ledger):
    seen = Event()

    def events():
        yield delta(ANSWER[:12])
        if seen.wait(30):
            yield from [delta(ANSWER[12:]), *END]

    asked = question(on_text=lambda text: text == ANSWER[:12] and seen.set())
    assert connect(script(Stream(events()))).ask(asked, ledger) == SMOKING


def test_the_answer_so_far_is_shown_without_thinking(connect, ledger):
    raw, shown = f"<think>Perhaps {answer()}</think>\n{ANSWER}", []
    events = [delta(reasoning_content="Hm."), *map(delta, raw), *END]
    connect(script(Stream(events))).ask(question(on_text=shown.append), ledger)
    assert (shown[0], shown[-1]) == ("", ANSWER)
    assert len(shown) > 10
    assert all(ANSWER.startswith(text) for text in shown)
    assert ledger.calls[0].reply == raw


@pytest.mark.parametrize("first", [Stream([delta("None.")]), "None."], ids=["retry", "repair"])
def test_another_try_starts_the_text_again(first, connect, ledger):
    shown = []
    connect(script(first, ANSWER)).ask(question(on_text=shown.append), ledger)
    assert shown == ["", "None.", "", ANSWER]


def test_the_text_shown_grows_in_proportion_to_the_reply():
    def characters_shown(pieces):
        sizes = []
        preview = Preview(lambda text: sizes.append(len(text)), Secrets())
        for _ in range(pieces):
            preview.add("word")
        return sum(sizes)

    assert characters_shown(8000) < 5 * characters_shown(2000)


def test_usage_is_asked_for_and_logged(taped, ledger):
    taped("usage-in-stream", script(completion(ANSWER, usage=(20, 9)))).ask(question(), ledger)
    assert ledger.calls[0].usage == Usage(prompt_tokens=20, completion_tokens=9)


def test_a_server_that_only_streams_is_served_at_once(taped, ledger):
    refusal = error(400, "This model only supports stream mode.")
    chat = taped("stream-required", lambda body: ANSWER if body.get("stream") else refusal)
    assert chat.ask(question(), ledger) == SMOKING
    assert streamed(ledger) == [True]


def test_a_server_that_refuses_usage_still_streams(taped, ledger):
    refusal = error(400, "Unknown field: stream_options")
    chat = taped("usage-refused", lambda body: refusal if "stream_options" in body else ANSWER)
    assert chat.ask(question(), ledger) == chat.ask(question(sample=1), ledger) == SMOKING
    assert streamed(ledger) == [True] * 3


@pytest.mark.parametrize(
    "refusal",
    [
        error(400, "Your organization must be verified to stream this model.", param="stream"),
        error(422, "Extra inputs are not permitted", param="stream"),
        error(500, "Streaming is not supported"),
        error(501, "Streaming is not implemented"),
        Response({"error": "stream is not allowed"}),
        Stream([]),
        Stream([b": ping\n\n"]),
        Stream([delta(answer()), "[DONE]"]),
    ],
)
def test_a_refusal_to_stream_is_remembered_and_costs_nothing_else(refusal, connect, ledger):
    chat = connect(lambda body: refusal if body.get("stream") else ANSWER)
    assert chat.ask(question(), ledger) == chat.ask(question(sample=1), ledger) == SMOKING
    assert streamed(ledger) == [True, False, False]
    first, second, _ = (call.parameters for call in ledger.calls)
    assert set(first) - set(second) == {"stream", "stream_options"}


@pytest.mark.parametrize("breakdown", [error(500, "Oops"), Stream([delta(ANSWER[:9])]), None])
def test_the_last_retry_is_plain_as_a_server_may_break_only_in_a_stream(breakdown, connect, ledger):
    chat = connect(lambda body: breakdown if body.get("stream") else ANSWER)
    assert chat.ask(question(), ledger) == chat.ask(question(sample=1), ledger) == SMOKING
    assert streamed(ledger) == [True, True, True, False, False]


def test_a_busy_server_is_still_asked_to_stream(connect, ledger):
    connect(script(*[error(429, "Slow down")] * 3, ANSWER)).ask(question(), ledger)
    assert streamed(ledger) == [True] * 4


def test_a_server_that_only_streams_is_forgiven_an_abandoned_stream(connect, ledger):
    streams, refusal = script(Stream([]), ANSWER), error(400, "Only stream mode is supported.")
    chat = connect(lambda body: streams(body) if body.get("stream") else refusal)
    assert chat.ask(question(), ledger) == SMOKING
    assert streamed(ledger) == [True, False, True]


def test_a_plain_answer_to_a_streaming_request_is_used_and_remembered(serve, ledger):
    chat, shown = ServerChat("m", base_url=serve(script(ANSWER), streams=False).url), []
    assert chat.ask(question(on_text=shown.append), ledger) == SMOKING
    assert chat.ask(question(sample=1), ledger) == SMOKING
    assert (streamed(ledger), shown) == ([True, False], ["", ANSWER])


BROKEN = {
    "ends-early": ([], "ended early"),
    "done-but-unfinished": (["[DONE]"], "ended early"),
    "ends-in-an-event": ([b'data: {"choi'], "failed"),
    "error": ([{"error": {"message": "Overloaded"}}, *END], "Overloaded"),
    "error-with-code": ([{"error": {"message": "Poor", "code": 402}}], "no credit"),
    "error-event": ([b'event: error\ndata: {"message": "Overloaded"}\n\n', *END], "Overloaded"),
    "error-field": ([b'error: {"message": "Overloaded"}\n\n', *END], "Overloaded"),
    "error-outside-events": ([b'{"error": "Overloaded"}\n', *END], "Overloaded"),
    "error-after-the-end": ([END[0], {"error": "Overloaded"}], "Overloaded"),
    "aborted": ([delta(finish_reason="abort"), "[DONE]"], "failed"),
    "unreadable": (["[1]", *END], "failed"),
    "cut-off": ([delta(finish_reason="length"), *END], "cut off"),
    "filtered": ([delta(finish_reason="content_filter"), "[DONE]"], "content filter"),
    "unsafe": ([delta(finish_reason="SAFETY"), "[DONE]"], "content filter"),
    "out-of-context": ([delta(finish_reason="model_context_window_exceeded"), *END], "cut off"),
    "cancelled": ([delta(finish_reason="Cancelled"), "[DONE]"], "failed"),
    "refused": ([delta(refusal="I can"), delta(refusal="not."), *END], "I cannot"),
}


@pytest.mark.parametrize("name", BROKEN)
def test_a_broken_stream_is_no_answer_although_its_text_is_valid(name, connect, ledger):
    ending, message = BROKEN[name]
    with pytest.raises(ModelError, match=message):
        connect(script(Stream([delta(answer()), *ending]))).ask(question(), ledger)
    assert ledger.recall(question().key("m")) is None


def test_what_arrived_of_a_broken_stream_is_logged(taped, ledger):
    chat = taped("stream-ends-early", script(Stream([delta(ANSWER[:9])]), ANSWER))
    assert chat.ask(question(), ledger) == SMOKING
    assert [call.reply for call in ledger.calls] == [ANSWER[:9], ANSWER]


@pytest.mark.parametrize("newline", ["\n", "\r\n"])
@pytest.mark.parametrize("content_type", ["text/event-stream", "application/json"])
def test_a_stream_is_read_however_it_is_framed_and_split(newline, content_type, connect, ledger):
    name = "âge\N{LINE SEPARATOR}年"
    event = json.dumps(delta(answer(name), finish_reason="stop"), ensure_ascii=False)
    wire = f'\ufeff\n: ping\n\ndata: {{"choices": []}}\n\nevent: message\ndata:{event}'
    single_bytes = [bytes([byte]) for byte in wire.replace("\n", newline).encode()]
    reply = connect(script(Stream(single_bytes, content_type))).ask(question(), ledger)
    assert reply.causes[0].name == name


def test_a_character_split_between_events_is_joined(connect, ledger):
    events = [*map(delta, answer("\ud83d\udeac")), *END]
    assert connect(script(Stream(events))).ask(question(), ledger).causes[0].name == "🚬"


@pytest.mark.parametrize("field", ["content", "reasoning_content"])
def test_a_reply_may_take_longer_than_the_timeout_while_it_keeps_coming(field, connect, ledger):
    def events():
        for _ in range(12):
            time.sleep(0.1)
            yield delta(**{field: " "})
        yield from [delta(ANSWER), *END]

    assert connect(script(Stream(events())), timeout=1).ask(question(), ledger) == SMOKING


@pytest.mark.parametrize("filler", [b"", b": ping\n\n", b"\n", delta("")])
def test_silence_times_out_and_keeping_alive_is_silence(filler, connect, ledger):
    def events():
        yield delta(ANSWER)
        for _ in range(200):
            time.sleep(0.02)
            yield filler

    with pytest.raises(ModelError, match=r"silent for 0\.2 seconds.*--timeout"):
        connect(script(Stream(events())), timeout=0.2).ask(question(), ledger)
    assert len(ledger.calls) == 1
