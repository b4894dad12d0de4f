"""A discarded thought is never the answer, and an answer after thinking is accepted."""

import pytest

from confsel.agent.chat.replies import InvalidReplyError, read_reply
from confsel.agent.chat.thinking import answer_so_far
from tests.chat.asking import ANSWER, SMOKING, answer, question
from tests.support.stand_in import script

DRAFT = f"Perhaps {answer()}. No, that forgets smoking.\n"
MARKS = [
    ("<think>", "</think>"),
    ("<THINK>", "</THINK>"),
    ('<thinking mode="deep">', "</thinking>"),
    ("<think>", "</thinking>"),
    ("<thought>", "</thought>"),
    ("<reasoning>", "</reasoning>"),
    ("<analysis>", "</analysis>"),
    ("<reflection>", "</reflection>"),
    ("<scratchpad>", "</scratchpad>"),
    ("<seed:think>", "</seed:think>"),
    ("<|think|>", "<|/think|>"),
    ("[THINK]", "[/THINK]"),
    ("◁think▷", "◁/think▷"),
    ("<|channel>thought\n", "<channel|>"),
    ("thought\n", "<channel|>"),
    ("<unused94>thought\n", "<unused95>"),
    ("<|channel|>analysis<|message|>", "<|end|><|start|>assistant<|channel|>final<|message|>"),
    ("analysis", "assistantfinal"),
    ("<|START_THINKING|>", "<|END_THINKING|>"),
    ("<|begin_of_thought|>", "<|end_of_thought|>"),
    ("<|reasoning_start|>", "<|reasoning_end|>"),
    ("<start_working_out>", "<end_working_out>"),
    ("<longcat_think>", "</longcat_think>"),
    ("&lt;think&gt;", "&lt;/think&gt;"),
    ("<|inner_prefix|>", "<|inner_suffix|>"),
    ("Here is my thought process:\n", "Here is my response:\n"),
    ("Here are my reasoning steps:\n", "[BEGIN FINAL RESPONSE]"),
    ("Thinking...\n", "...done thinking.\n"),
    ("Thinking...\r\n", "...done thinking.\r\n"),
    ('<details type="reasoning" done="true">', "</details>"),
]
every_family = pytest.mark.parametrize(("opening", "closing"), MARKS)


@every_family
def test_an_answer_after_thinking_is_accepted(opening, closing):
    for thought in (opening + DRAFT, DRAFT, f"\n{opening}{opening}{DRAFT}"):
        assert read_reply(question(), thought + closing + ANSWER) == SMOKING


@every_family
def test_a_discarded_thought_is_never_the_answer(opening, closing):
    for text in (f"{opening}{DRAFT}{closing}Sorry.", opening + DRAFT, f"{DRAFT}{closing}Sorry."):
        with pytest.raises(InvalidReplyError, match="no JSON object"):
            read_reply(question(), text)


@every_family
def test_a_thought_is_never_shown_while_it_is_written(opening, closing):
    text = opening + DRAFT + closing + ANSWER
    assert not any("Perhaps" in answer_so_far(text[:end]) for end in range(len(text)))
    assert answer_so_far(text) == ANSWER


@every_family
def test_marks_inside_the_answers_strings_are_left_alone(opening, closing):
    name = opening + closing
    for thought in ("", opening + DRAFT + closing):
        assert read_reply(question(), thought + answer(name)).causes[0].name == name


@pytest.mark.parametrize(
    "text",
    [
        f"<think>So <reasoning>a</reasoning> {answer()}",
        f"<|channel>thought\nOthers write </think> {answer()}",
        f"<think>a</think>{answer()}</think>",
        f"<think>a</think><think>{answer()}",
    ],
)
def test_a_thought_inside_or_after_another_stays_a_thought(text):
    with pytest.raises(InvalidReplyError, match="no JSON object"):
        read_reply(question(), text)


def test_a_block_fenced_as_thinking_is_a_thought():
    thought = f"```thinking\n{DRAFT}\n```\n"
    assert read_reply(question(), f"{thought}```json\n{ANSWER}\n```") == SMOKING
    for text in (f"{thought}Sorry.", f"```thinking\n{DRAFT}"):
        with pytest.raises(InvalidReplyError, match="no JSON object"):
            read_reply(question(), text)


def test_a_model_that_thinks_and_gives_up_is_asked_again(taped, ledger):
    thought = f"<|channel>thought\n{DRAFT}<channel|>"
    chat = taped("thinking-in-channel", script(f"{thought}I cannot say.", thought + ANSWER))
    assert chat.ask(question(), ledger) == SMOKING
    assert "no JSON object" in ledger.calls[0].error
