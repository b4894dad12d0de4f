"""Asking a server: what is sent, what is logged, the repair and the limits."""

import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier, Event

import pytest

from confsel.agent.chat.calls import Call, Usage
from confsel.agent.chat.server import ServerChat
from confsel.agent.errors import BudgetError, InputError, ModelError
from tests.chat.asking import ANSWER, SMOKING, Ledger, answer, question
from tests.support.stand_in import completion, error, script

WRAPPED = {
    "format-ignored": f"Here you are:\n```json\n{ANSWER}\n```\nAnything else?",
    "thinking-in-content": f"<think>Perhaps {answer()}</think>\n{ANSWER}",
    "thinking-only-closed": f"Perhaps {answer()}</think>\n{ANSWER}",
    "answer-in-reasoning": completion("", reasoning_content=ANSWER),
    "answer-beside-reasoning": completion(ANSWER, reasoning_content=answer()),
    "content-in-parts": completion(
        [{"type": "thinking", "thinking": answer()}, {"type": "text", "text": ANSWER}]
    ),
}


@pytest.mark.parametrize("name", WRAPPED)
def test_a_wrapped_answer_is_found_and_then_recalled_for_free(name, taped, ledger):
    chat = taped(name, script(WRAPPED[name]))
    assert chat.ask(question(), ledger) == chat.ask(question(), ledger) == SMOKING
    assert ledger.authorized == 1


def test_a_call_is_logged_as_it_was_sent_and_answered(serve, ledger):
    raw = f"```json\n{ANSWER}\n```"
    server = serve(script(completion(raw, model="stand-in-2", usage=(20, 9))))
    ServerChat("m", base_url=server.url).ask(question(), ledger)
    [sent] = server.requests
    assert ledger.calls == [
        Call(
            key=question().key("m"),
            prompt="causes",
            prompt_hash="00000000",
            messages=sent.pop("messages"),
            parameters=sent,
            endpoint=server.url,
            model="stand-in-2",
            reply=raw,
            usage=Usage(prompt_tokens=20, completion_tokens=9),
        )
    ]


def test_the_first_sample_is_repeatable_and_later_ones_vary(serve, ledger):
    server = serve(script(ANSWER))
    chat = ServerChat("m", base_url=server.url)
    for sample in range(3):
        chat.ask(question(sample=sample), ledger)
    sent = [(body["temperature"], body["seed"]) for body in server.requests]
    assert sent == [(0, 1), (1, 2), (1, 3)]


INVALID = {
    "grammar-failed": ("Smoking, I would say.", "no JSON object"),
    "wrong-shape": ('{"causes": [{"nom": "age"}]}', "causes.0.name: Field required"),
    "senseless": (answer("coffee"), "coffee is one of the pair"),
    "cut-off-unmarked": ('{"causes": [{"name": "age"}, {"na', "incomplete"),
}


@pytest.mark.parametrize("name", INVALID)
def test_an_invalid_reply_is_shown_to_the_model_with_its_problem(name, taped, ledger):
    text, problem = INVALID[name]
    chat = taped(name, script(f"<think>Hm.</think>{text}", ANSWER))
    assert chat.ask(question(), ledger) == SMOKING
    first, second = ledger.calls
    asked, replied, repair = second.messages
    assert (asked,) == first.messages
    assert (replied.role, replied.content) == ("assistant", text)
    assert problem in repair.content
    assert problem in first.error
    assert first.key == second.key


def test_there_is_only_one_repair(taped, ledger):
    with pytest.raises(ModelError, match=r"no JSON object\. Try again, or use a larger model"):
        taped("repair-failed", script("None.")).ask(question(), ledger)
    assert len(ledger.calls) == 2


def test_lone_surrogates_are_replaced_so_that_the_log_can_be_written(taped, ledger):
    escaped = '{"causes": [{"name": "a\\ud83d"}, {"name": "b\udc00"}]}'
    chat = taped("lone-surrogates", script("\ud800", completion(escaped, model="\ud800")))
    assert [cause.name for cause in chat.ask(question(), ledger).causes] == ["a�", "b�"]
    assert ledger.calls[0].reply == ledger.calls[1].model == "�"


def test_one_question_never_costs_more_than_ten_requests(serve, ledger, sleeps):
    server = serve(script(*[*[error(503, "Busy")] * 3, error(400, "No")] * 4))
    with pytest.raises(ModelError, match=r"10 requests .* brought no usable reply"):
        ServerChat("m", base_url=server.url, sleep=sleeps.append).ask(question(), ledger)
    assert len(server.requests) == len(ledger.calls) == ledger.authorized == 10


def test_nothing_is_sent_once_the_ledger_refuses(serve, sleeps):
    server = serve(script(error(503, "Busy")))
    with pytest.raises(BudgetError):
        ServerChat("m", base_url=server.url, sleep=sleeps.append).ask(question(), Ledger(allowed=2))
    assert len(server.requests) == 2


def test_a_recalled_reply_that_no_longer_passes_is_asked_for_again(serve, ledger):
    chat = ServerChat("m", base_url=serve(script(answer("coffee"), ANSWER)).url)
    chat.ask(question(check=lambda reply: None), ledger)
    assert chat.ask(question(), ledger) == SMOKING


def test_two_questions_can_be_in_flight_at_once(serve):
    both = Barrier(2, timeout=30)

    def respond(body):
        both.wait()
        if body["response_format"]["type"] == "json_schema":
            return error(400, "No response_format like that")
        return answer(body["messages"][0]["content"])

    chat = ServerChat("m", base_url=serve(respond).url)
    with ThreadPoolExecutor() as pool:
        replies = pool.map(lambda name: chat.ask(question(name), Ledger()), ["age", "sex"])
    assert [reply.causes[0].name for reply in replies] == ["age", "sex"]


def test_a_slow_thread_does_not_undo_what_another_has_learned(connect, ledger):
    arrived, learned = Event(), Event()

    def respond(body):
        if body["messages"][0]["content"] == "slow":
            arrived.set()
            assert learned.wait(30)
        elif body["max_tokens"] > 8192:
            return error(400, "max_tokens must be at most 8192")
        return ANSWER

    chat = connect(respond)
    with ThreadPoolExecutor() as pool:
        slow = pool.submit(chat.ask, question("slow"), Ledger())
        assert arrived.wait(30)
        chat.ask(question("long"), Ledger())
        learned.set()
    assert slow.result() == chat.ask(question(), ledger) == SMOKING
    assert len(ledger.calls) == 1


def test_streams_in_several_threads_do_not_mix(serve):
    chat = ServerChat("m", base_url=serve(_echo, tokens_per_second=500).url)
    shown = {letter * 40: [] for letter in "abcdef"}
    with ThreadPoolExecutor(len(shown)) as pool:
        for name, texts in shown.items():
            pool.submit(chat.ask, question(name, on_text=texts.append), Ledger())
    for name, texts in shown.items():
        assert texts[-1] == answer(name)
        assert all(answer(name).startswith(text) for text in texts)


def _echo(body):
    return answer(body["messages"][0]["content"])


def test_the_sdk_is_not_loaded_until_a_request_is_made():
    code = (
        "import sys; from confsel.agent.chat.server import ServerChat;"
        "ServerChat('m', base_url='http://127.0.0.1/v1').endpoint;"
        "assert 'openai' not in sys.modules"
    )
    subprocess.run([sys.executable, "-c", code], check=True)


def test_warming_up_loads_the_sdk_in_another_thread_and_sends_nothing(serve):
    server = serve(script(ANSWER))
    code = f"""
import sys, threading
from confsel.agent.chat import server, transport
with transport._LOADING:
    server.ServerChat("m", base_url="{server.url}").warm_up()
    assert "openai" not in sys.modules
    [loader] = set(threading.enumerate()) - {{threading.main_thread()}}
loader.join()
assert "openai.resources.chat" in sys.modules
"""
    subprocess.run([sys.executable, "-c", code], check=True, timeout=120)
    assert server.requests == server.listings == []


@pytest.mark.parametrize("model", ["", " ", "m\udcff"])
def test_a_model_needs_a_name(model):
    with pytest.raises(InputError, match="--model"):
        ServerChat(model, base_url="http://127.0.0.1/v1")
