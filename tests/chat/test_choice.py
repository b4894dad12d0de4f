"""From the user's choice to a server: its settings, its list of models and the presets."""

import pytest

from confsel.agent.chat.address import find_address
from confsel.agent.errors import ModelError
from confsel.agent.proposers.choice import PRESETS, ModelChoice, choose_proposer, list_models
from confsel.agent.study.study import Study
from tests.chat.asking import ANSWER, question
from tests.support.stand_in import Response, StandIn, error, script

KEY = "typed-key-0123456789"


def test_a_choice_reaches_the_server(serve, ledger):
    server = serve(script(ANSWER))
    choice = ModelChoice(
        "m", base_url=server.url, max_reply_tokens=900, temperature="0.5", api_key=KEY
    )
    [chat] = choose_proposer(Study(description="Coffee and cancer."), choice).chats
    chat.ask(question(), ledger)
    [sent] = server.requests
    assert (sent["max_tokens"], sent["temperature"]) == (900, 0.5)
    assert server.headers[0]["Authorization"] == f"Bearer {KEY}"
    assert KEY not in repr(choice)


@pytest.mark.parametrize("key", [None, KEY])
def test_models_are_listed_with_the_typed_key_alone(key, serve, monkeypatch):
    for name in ("API_KEY", "ORG_ID", "CUSTOM_HEADERS"):
        monkeypatch.setenv(f"OPENAI_{name}", "ambient: ambient")
    server = serve(None, models=["small", "large", "small", "\x1b[2J", ""])
    assert list_models(ModelChoice(base_url=server.url, api_key=key)) == ["large", "small"]
    [(path, headers)] = server.listings
    assert (path, headers["Authorization"]) == ("/v1/models", key and f"Bearer {key}")
    assert "ambient" not in str(headers)


@pytest.mark.parametrize(("body", "names"), [([{"id": "m"}], ["m"]), ({"data": None}, [])])
def test_a_bare_or_empty_list_is_read(body, names, serve):
    assert list_models(ModelChoice(base_url=serve(None, models=Response(body)).url)) == names


@pytest.mark.parametrize(
    ("response", "cause"),
    [
        (error(401, f"Wrong key: {KEY}"), r"did not accept the API key.*Check the key"),
        (error(404, "Not found"), r"no list of models.*ends in /v1"),
        (error(400, "Bad request"), "no list of models"),
        (Response("<html>Sign in</html>"), r"no list of models.*Check that the address"),
        (Response({"data": [{"id": 5}]}), "no list of models"),
    ],
)
def test_a_failed_listing_names_its_cause(response, cause, serve):
    with pytest.raises(ModelError, match=cause) as failure:
        list_models(ModelChoice(base_url=serve(None, models=response).url, api_key=KEY))
    assert KEY not in str(failure.value)
    assert "--model" not in str(failure.value)


def test_a_stopped_server_and_a_bad_address_are_named():
    with StandIn(None) as stopped:
        pass
    with pytest.raises(ModelError, match=r"connection to .* failed.*server is running"):
        list_models(ModelChoice(base_url=stopped.url))
    with pytest.raises(ModelError, match="not a web address"):
        list_models(ModelChoice(base_url="my server"))


@pytest.mark.parametrize("preset", PRESETS, ids=lambda preset: preset.name)
def test_a_preset_is_a_valid_address_and_takes_a_key_only_over_https(preset):
    assert find_address(preset.base_url, KEY).url == preset.base_url
    assert preset.base_url.startswith("https://") == preset.needs_key
