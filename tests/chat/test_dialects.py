"""Servers that refuse a parameter. Each imitates a vendor's reported behaviour, not its model."""

import pytest

from confsel.agent.errors import InputError, ModelError
from tests.chat.asking import ANSWER, SMOKING, question
from tests.support.stand_in import Response, error, script

ALWAYS = {"model", "response_format", "stream", "stream_options"}


def form(body):
    response_format = body.get("response_format", {"type": "text"})
    return response_format["type"] + ("+schema" if "schema" in response_format else "")


def forms(ledger):
    return [form(call.parameters) for call in ledger.calls]


def optional(ledger):
    return [set(call.parameters) - ALWAYS for call in ledger.calls]


def llama_cpp(body):
    if form(body) != "json_schema":
        return ANSWER
    message = (
        "1 validation error: {'loc': ('body', 'response_format', 'type'), "
        "'msg': \"Input should be 'text' or 'json_object'\", 'input': 'json_schema'}"
    )
    return error(500, message, type="internal_server_error")


def deepseek(body):
    if form(body) == "json_schema":
        return error(400, "This response_format type is unavailable now")
    if form(body) == "json_object" and "json" not in str(body["messages"]).lower():
        return error(400, "Prompt must contain the word 'json' to use 'response_format'.")
    return ANSWER


def lm_studio(body):
    if form(body) == "json_schema":
        return Response({"error": "This engine does not support structured output"}, 400)
    if form(body) == "json_object":
        return Response({"error": "'response_format.type' must be 'json_schema' or 'text'"}, 400)
    return ANSWER


def reasoning_model(body):
    for name in ("max_tokens", "temperature"):
        if name in body:
            return error(400, f"'{name}' is not supported with this model.", param=name)
    return ANSWER


def gemini(body):
    if "seed" not in body:
        return ANSWER
    message = 'Invalid JSON payload received. Unknown name "seed": Cannot find field.'
    return Response([{"error": {"code": 400, "message": message}}], 400)


def test_llama_cpp_gets_the_schema_in_its_own_form_without_a_wait(taped, ledger, sleeps):
    assert taped("schema-is-a-500", llama_cpp).ask(question(), ledger) == SMOKING
    assert forms(ledger) == ["json_schema", "json_object+schema"]
    first, second = (call.parameters["response_format"] for call in ledger.calls)
    assert second["schema"] == first["json_schema"]["schema"]
    assert sleeps == []


def test_a_refused_schema_steps_down_to_json_mode_which_is_remembered(taped, ledger):
    chat = taped("schema-refused", deepseek)
    assert chat.ask(question(), ledger) == chat.ask(question(sample=1), ledger) == SMOKING
    assert forms(ledger) == ["json_schema", "json_object", "json_object"]


def test_json_mode_is_given_up_when_the_prompt_never_says_json(taped, ledger):
    assert taped("json-word-missing", deepseek).ask(question("Causes?"), ledger) == SMOKING
    assert forms(ledger) == ["json_schema", "json_object", "text"]


def test_refused_json_mode_steps_down_to_plain_text(taped, ledger):
    assert taped("json-mode-refused", lm_studio).ask(question(), ledger) == SMOKING
    assert forms(ledger) == ["json_schema", "json_object", "text"]


def test_a_schema_over_the_enum_limit_steps_down(taped, ledger):
    limit = error(400, "Expected at most 1000 enum values in total.", param="response_format")
    assert taped("enum-limit", script(limit, ANSWER)).ask(question(), ledger) == SMOKING
    assert forms(ledger) == ["json_schema", "json_object"]


def test_a_reasoning_model_loses_temperature_and_gets_the_cap_by_its_newer_name(taped, ledger):
    chat = taped("temperature-refused", reasoning_model)
    assert chat.ask(question(), ledger) == chat.ask(question(sample=1), ledger) == SMOKING
    kept = {"seed", "max_completion_tokens"}
    assert optional(ledger) == [
        {"seed", "max_tokens", "temperature"},
        kept | {"temperature"},
        kept,
        kept,
    ]
    assert forms(ledger) == ["json_schema"] * 4


def test_seed_is_dropped_when_a_list_of_errors_names_it(taped, ledger):
    assert taped("seed-refused", gemini).ask(question(), ledger) == SMOKING
    assert optional(ledger)[-1] == {"temperature", "max_tokens"}
    assert 'Unknown name "seed"' in ledger.calls[0].error


def test_an_unexplained_rejection_strips_the_request_bare_but_is_not_remembered(taped, ledger):
    vague = error(400, "Request contains an invalid argument.")
    chat = taped("rejected-without-reason", script(*[vague] * 8, ANSWER))
    with pytest.raises(ModelError, match=r"rejected the request.*invalid argument.*--model"):
        chat.ask(question(), ledger)
    assert ledger.calls[-1].parameters == {"model": "stand-in"}
    assert chat.ask(question(), ledger) == SMOKING
    assert ledger.calls[-1].parameters == ledger.calls[0].parameters


@pytest.mark.parametrize(
    ("refused", "requests"),
    [("stream", 3), ("response_format", 4), ("seed", 5), ("max_tokens", 5)],
)
def test_an_unexplained_rejection_costs_the_schema_only_if_that_is_its_cause(
    refused, requests, connect, ledger
):
    chat = connect(lambda body: error(400, "No.") if refused in body else ANSWER)
    assert chat.ask(question(), ledger) == chat.ask(question(sample=1), ledger) == SMOKING
    assert len(ledger.calls) == requests + 1
    assert forms(ledger)[-1] == ("text" if refused == "response_format" else "json_schema")
    assert ("stream" in ledger.calls[-1].parameters) == (refused != "stream")


@pytest.mark.parametrize(("setting", "sent"), [("1", 1), (" 0.7", 0.7), ("0", 0), ("None", "out")])
def test_the_temperature_can_be_set_or_left_out(setting, sent, connect, ledger):
    chat = connect(script(ANSWER), temperature=setting)
    for sample in range(2):
        chat.ask(question(sample=sample), ledger)
    assert [call.parameters.get("temperature", "out") for call in ledger.calls] == [sent, sent]


@pytest.mark.parametrize("setting", ["warm", "-1", "2.5", "nan", "inf", "0,7"])
def test_a_temperature_that_no_server_takes_is_refused(setting, connect):
    with pytest.raises(InputError, match="--temperature takes a number from 0 to 2, or none"):
        connect(script(ANSWER), temperature=setting)
