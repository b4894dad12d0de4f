"""The calls for one card, whose rows are shown as they arrive."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import TypeVar

from pydantic_core import from_json

from ...cards.names import Speller
from ...chat.calls import Chat, Reply
from ...study.study import Column
from ..base import Brief, CardAccount, Preview
from .prompting import context, make_request, shortlist

T = TypeVar("T")
R = TypeVar("R")

MOST_AT_ONCE = 4
_PREVIEWED = ("variables", "outside", "causes", "missed", "members", "controls", "precision")
"""The lists of a reply whose items become rows."""


class Interview:
    def __init__(
        self, chats: Sequence[Chat], samples: int, brief: Brief, account: CardAccount
    ) -> None:
        self._chats = chats
        self.samples = samples
        self.brief = brief
        self.account = account
        self.codebook = brief.study.codebook
        self.spell = Speller((brief.study.exposure, brief.study.outcome, *brief.variables))

    def ask(
        self,
        prompt: str,
        reply: type[Reply],
        sample: int = 0,
        columns: Sequence[Column] | None = None,
        check: Callable[[Reply], None] = lambda reply: None,
        **extra: object,
    ) -> Reply:
        """The prompt shows `columns`, or else as much of the codebook as bears on the study."""
        shown = shortlist(self.brief) if columns is None else columns
        values = context(self.brief, shown, sample) | extra
        request = replace(make_request(prompt, reply, sample, **values), check=check)
        chat = self._chats[sample % len(self._chats)]
        if not sample:
            request = replace(request, on_text=self._previewer(request.key(chat.model)))
        return chat.ask(request, self.account)

    def _previewer(self, key: str) -> Callable[[str], None]:
        closed = -1

        def show(text: str) -> None:
            nonlocal closed
            # Parsing only as an object closes keeps a long reply cheap.
            if (last := text.rfind("}")) != closed:
                closed = last
                self.account.show(key, read_previews(text[: last + 1]))

        return show

    def each(self, ask: Callable[[T], R], items: Sequence[T]) -> list[R]:
        """`ask` about every item, several at a time. A failure is raised once all are done."""
        if len(items) < 2 or self._chats[0].endpoint == "paste":
            return [ask(item) for item in items]
        # Its threads, unlike an executor's, do not keep an interrupted command from ending.
        from multiprocessing.pool import ThreadPool

        with ThreadPool(MOST_AT_ONCE) as pool:
            return pool.map(ask, items, chunksize=1)


def read_previews(text: str) -> list[Preview]:
    """The rows in the start of a reply. Whatever cannot be read yet is left out."""
    reply: object = None
    with suppress(ValueError):
        reply = from_json(text[max(text.find("{"), 0) :], allow_partial=True)
    if not isinstance(reply, dict):
        return []
    lists = (reply.get(key) for key in _PREVIEWED)
    items = [item for items in lists if isinstance(items, list) for item in items]
    named = (item for item in items if isinstance(item, dict))
    return [
        Preview(name, str(item.get("why_order") or item.get("meaning") or item.get("why") or ""))
        for item in named
        if isinstance(name := item.get("name") or item.get("cause"), str)
    ]
