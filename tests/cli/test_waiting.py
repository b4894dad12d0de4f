"""What is seen while a model writes, and what Tab offers."""

import io
import threading

from prompt_toolkit.document import Document
from rich.console import Console

from confsel.agent.proposers.choice import ModelChoice
from confsel.agent.review.fetcher import Fetcher
from confsel.agent.terminal.keyboard import CommandCompleter
from confsel.agent.terminal.screen import Screen
from confsel.agent.terminal.waiting import Waiter
from tests.support.reviews import start, with_codebook
from tests.support.scripted_model import ScriptedModel
from tests.support.stand_in import StandIn, Stream, delta


class Watched(io.StringIO):
    """Says when `words` have been written."""

    def __init__(self, words):
        super().__init__()
        self.words, self.seen = words, threading.Event()

    def write(self, text):
        if self.words in text:
            self.seen.set()
        return super().write(text)


def test_a_row_is_shown_before_the_reply_has_ended(tmp_path):
    shown, in_time = Watched("diet"), []

    def halting(body):
        text = ScriptedModel()(body).body["choices"][0]["message"]["content"]
        first_row = text.index("}") + 1
        yield delta(text[:first_row])
        in_time.append(shown.seen.wait(30))
        yield from (delta(text[first_row:]), delta(finish_reason="stop"), "[DONE]")

    screen = Screen()
    screen.console = Console(file=shown, force_terminal=True, _environ={"TERM": "xterm"})
    with StandIn(lambda body: Stream(halting(body))) as server:
        model = ModelChoice(model="stand-in", base_url=server.url)
        with start(tmp_path, with_codebook("diet", "age"), model=model, screens=1) as review:
            assert Waiter(screen, review, Fetcher(review, ahead=False)).settle() == ""
    assert in_time == [True]


def test_a_draft_reports_the_progress_of_a_screen(confsel, file, monkeypatch):
    said, say, model = Watched("Screening: 0 of 100 variables"), Screen.say, ScriptedModel()
    monkeypatch.setattr(
        Screen, "say", lambda self, *words: (said.write(words[0]), say(self, *words))
    )
    codebook = file("v.csv", "name,label\n" + "".join(f"v{n},Test {n}\n" for n in range(100)))
    with StandIn(lambda body: said.seen.wait(30) and model(body)) as server:
        monkeypatch.setenv("OPENAI_BASE_URL", server.url)
        ends = "--exposure", "X", "--outcome", "Y"
        done = confsel("draft", *ends, "--codebook", codebook, "--model", "stand-in")
    assert (done.code, done.err.count(said.words)) == (0, 1)


def test_tab_completes_a_verb_and_then_names_of_several_words():
    completer = CommandCompleter(["show", "side"], lambda: ["body weight", "weight loss"])

    def completed(line):
        found = completer.get_completions(Document(line), None)
        return [line[: len(line) + each.start_position] + each.text for each in found]

    assert completed("sh") == ["show"]
    assert completed("in 3, Body w") == ["in 3, body weight"]
    assert completed("in 3; out w") == ["in 3; out weight loss"]
