"""The reply cap: lowered before anything else is blamed, and kept to by every server."""

from itertools import repeat

import pytest

from confsel.agent.errors import InputError, ModelError
from tests.chat.asking import ANSWER, SMOKING, question
from tests.support.stand_in import Response, Stream, completion, delta, error, script

# The largest cap that fits, then the status and words for a larger one. The prompt is 3,000 tokens.
LIMITS = {
    "cap-over-context": (
        13_384,
        400,
        "This model's maximum context length is 16384 tokens. However, you requested {cap} output "
        "tokens and your prompt contains 3000 input tokens.",
    ),
    "cap-in-the-output": (
        1096,
        400,
        "This endpoint's maximum context length is 4096 tokens. However, you requested about "
        "{total} tokens (3000 of text input, {cap} in the output).",
    ),
    "cap-in-the-completion": (
        596,
        400,
        "Maximum context length is 3596. You requested {total} tokens ({cap} in the completion).",
    ),
    "cap-over-credit": (3919, 402, "You requested up to {cap} tokens, but can only afford 3919."),
    "cap-over-rate": (3000, 413, "Over the tokens per minute (TPM): Limit 6000, Requested {total}"),
    "cap-over-rate-as-429": (3000, 429, "Request too large: Limit 6000, Requested {total}."),
    "cap-over-ceiling": (4096, 400, "max_tokens is too large. This model supports at most 4096."),
}


def caps(ledger):
    return [call.parameters["max_tokens"] for call in ledger.calls]


def limited(room, status, words):
    def respond(body):
        cap = body["max_tokens"]
        return ANSWER if cap <= room else error(status, words.format(cap=cap, total=cap + 3000))

    return respond


@pytest.mark.parametrize("name", LIMITS)
def test_a_cap_that_does_not_fit_is_lowered_in_one_step_and_remembered(name, taped, ledger, sleeps):
    chat = taped(name, limited(*LIMITS[name]))
    assert chat.ask(question(), ledger) == chat.ask(question(sample=1), ledger) == SMOKING
    first, second, third = caps(ledger)
    assert first == 16_384
    assert second == third > LIMITS[name][0] / 2
    assert sleeps == []


@pytest.mark.parametrize(
    ("words", "tried"),
    [
        ("you requested {cap} output tokens", [16_384, 8192, 4096, 2048]),
        ("{cap} in the output", [16_384, 8192, 4096, 2048]),
        ("The context window is full.", [16_384, 4096, 1024]),
    ],
)
def test_without_figures_the_cap_is_lowered_until_it_fits(words, tried, connect, ledger):
    assert connect(limited(3000, 400, words)).ask(question(), ledger) == SMOKING
    assert caps(ledger) == tried


@pytest.mark.parametrize(
    ("status", "words"),
    [
        (400, "The maximum tokens that you asked for exceed this model's limit."),
        (400, "maxOutputTokens is {cap}, outside the supported range."),
        (400, "max tokens must be less than or equal to 4,096."),
        (400, "A call with max_tokens > 4096 is not allowed."),
        (400, "That would need {total} tokens, but the window is smaller."),
        (400, "Please reduce the length of the messages or completion."),
        (402, "You can only afford 4,096 tokens."),
        (403, "This key can only afford 4096 tokens."),
    ],
)
def test_other_words_for_a_cap_too_large_cost_nothing_but_the_cap(status, words, connect, ledger):
    assert connect(limited(4096, status, words)).ask(question(), ledger) == SMOKING
    first, last = ledger.calls[0].parameters, ledger.calls[-1].parameters
    assert last == first | {"max_tokens": last["max_tokens"]}
    assert last["max_tokens"] >= 2048


HOPELESS = {
    "no-credit": (error(402, "Needs more credits, or fewer max_tokens"), "Add credit"),
    "no-credit-in-200": (error(200, "Insufficient credits", code=402), "Add credit"),
    "prompt-too-long": (
        error(400, "Maximum context length is 8192: 9040 in the messages, 0 in the completion"),
        "prompt too long.*longer context",
    ),
    "prompt-over-rate": (error(413, "Over the tokens per minute"), "too few tokens a minute"),
}


@pytest.mark.parametrize("name", HOPELESS)
def test_the_prompt_or_the_credit_is_blamed_only_after_a_small_cap(name, taped, ledger):
    response, advice = HOPELESS[name]
    with pytest.raises(ModelError, match=advice):
        taped(name, script(response)).ask(question(), ledger)
    assert caps(ledger)[-1] <= 1024
    assert len(ledger.calls) <= 3


def test_a_lowered_cap_that_cuts_a_reply_off_is_forgotten(connect, ledger):
    cut = completion("{", finish_reason="length")
    chat = connect(script(error(402, "You can only afford 500"), cut, ANSWER))
    with pytest.raises(ModelError, match=r"cut off.*--max-reply-tokens"):
        chat.ask(question(), ledger)
    assert chat.ask(question(), ledger) == SMOKING
    assert caps(ledger) == [16_384, 450, 16_384]


def test_the_users_cap_is_sent_by_the_name_that_local_servers_honour(connect, ledger):
    connect(script(ANSWER), max_reply_tokens=700).ask(question(), ledger)
    assert caps(ledger) == [700]


def test_a_cap_must_be_positive(connect):
    with pytest.raises(InputError, match="--max-reply-tokens must be at least 1"):
        connect(script(ANSWER), max_reply_tokens=0)


@pytest.mark.parametrize("field", ["content", "reasoning_content"])
def test_a_server_that_ignores_the_cap_is_cut_off(field, connect, ledger):
    def endless(body):
        yield delta(ANSWER)
        yield from repeat(delta(**{field: " and again"}))

    chat = connect(lambda body: Stream(endless(body)), max_reply_tokens=100)
    with pytest.raises(ModelError, match="cut off"):
        chat.ask(question(), ledger)
    [call] = ledger.calls
    assert len(call.reply) < 1000


@pytest.mark.parametrize("start", [b"data: ", b'{"choices": "'])
def test_a_line_without_end_is_given_up(start, connect, ledger, monkeypatch):
    def endless():
        yield start
        yield from repeat(b"x" * 4096)

    monkeypatch.setattr("confsel.agent.chat.stream._MOST_BYTES", 100_000)
    with pytest.raises(ModelError, match="data without end"):
        connect(script(Stream(endless()))).ask(question(), ledger)


def test_a_server_that_knows_neither_name_gets_no_cap(connect, ledger):
    def respond(body):
        unknown = [name for name in body if name.startswith("max_")]
        return Response({"error": f"Unknown field {unknown}"}, 422) if unknown else ANSWER

    assert connect(respond).ask(question(), ledger) == SMOKING
    assert len(ledger.calls) == 3
