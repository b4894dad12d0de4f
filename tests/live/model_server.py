"""The server that the environment names. It is sent only a bundled, public example."""

import os

import pytest

from confsel.agent.chat.address import find_address
from confsel.agent.chat.faults import KeyRefusedError
from confsel.agent.chat.server import ServerChat
from confsel.agent.errors import ModelError
from confsel.agent.examples import FOLDER
from confsel.agent.log.entries import Reviewer, Settings
from confsel.agent.proposers.choice import ModelChoice, choose_proposer, list_models
from confsel.agent.review.ledger import Budget, describe_use
from confsel.agent.review.opening import open_review
from confsel.agent.study.load import load_study
from tests.chat.asking import Ledger, question

MODEL = os.environ.get("CONFSEL_MODEL", "").strip()
QUESTION = (
    "What causes both coffee drinking and lung cancer? Reply in JSON, like "
    '{"causes": [{"name": "a cause", "timing": "before"}]}.'
)
MOST_CALLS = 12


@pytest.fixture(scope="module", autouse=True)
def _model_is_named():
    if not MODEL:
        pytest.skip("Set CONFSEL_MODEL, and OPENAI_API_KEY or OPENAI_BASE_URL.")


@pytest.fixture(scope="module")
def asked():
    """One question's calls, the text that arrived meanwhile, and its reply or its failure."""
    ledger, shown = Ledger(), []
    try:
        outcome = ServerChat(MODEL).ask(question(QUESTION, on_text=shown.append), ledger)
    except ModelError as error:
        outcome = error
    return ledger.calls, shown, outcome


@pytest.fixture
def answered(asked):
    if isinstance(asked[2], ModelError):
        pytest.skip("The short question got no answer.")
    return asked


def test_listing(record_property):
    """The server lists its models."""
    names = list_models(ModelChoice())
    record_property(
        "note", f"It lists {len(names)}. {MODEL} is {'' if MODEL in names else 'not '}one."
    )


def test_question(asked, record_property):
    """A short question gets a valid answer."""
    calls, _, outcome = asked
    if isinstance(outcome, ModelError):
        raise outcome
    assert outcome.causes, "The model named no cause."
    sent = calls[-1].parameters
    form = sent.get("response_format", {"type": "plain text"})["type"]
    record_property(
        "note", f"Requests: {len(calls)}. The last asked for {form}, with {', '.join(sent)}."
    )


def test_streaming(answered):
    """The answer arrives piece by piece."""
    assert len(answered[1]) > 2, "It came whole. Reviews work, but show no rows while you wait."


def test_usage(answered):
    """The server counts tokens."""
    assert answered[0][-1].usage, "It gave no count. Reviews work, but their cost is not shown."


@pytest.mark.usefixtures("answered")
def test_cut_off():
    """A reply that is cut off is taken as a failure, and not as an answer."""
    ledger = Ledger()
    with pytest.raises(ModelError):
        ServerChat(MODEL, max_reply_tokens=4).ask(question(QUESTION), ledger)
    assert "cut off" in ledger.calls[-1].error, f"It failed otherwise: {ledger.calls[-1].error}"


@pytest.mark.usefixtures("answered")
def test_wrong_key():
    """A wrong key is refused, and confsel says that the key is at fault."""
    if "authorization" not in find_address(None, None).headers:
        pytest.skip("No key is set.")
    try:
        ServerChat(MODEL, api_key="not-a-real-key-0123").ask(question(QUESTION), Ledger())
    except KeyRefusedError:
        return
    pytest.fail("The server answered all the same.")


@pytest.mark.usefixtures("answered")
def test_screen(tmp_path, record_property):
    """The model screens a real codebook of 64 variables, and the key stays out of the log."""
    study = load_study(FOLDER / "nhefs.md", codebook=FOLDER / "nhefs-codebook.csv").study
    study = study.model_copy(update={"exposure": "quitting smoking", "outcome": "weight gain"})
    proposer, log = choose_proposer(study, ModelChoice(MODEL)), tmp_path / "live.jsonl"
    by = Reviewer(name="make live", kind="script")
    with open_review(log, study, Settings(), by, proposer, Budget(MOST_CALLS)) as review:
        review.propose(review.state, review.card)
        assert review.card.rows, "The screen has no rows."
        record_property("note", f"It took {describe_use(review.state.calls)}.")
    text = log.read_text("utf-8")
    is_clean = find_address(None, None).secrets.hide(text) == text
    assert is_clean, "The log holds a credential."
