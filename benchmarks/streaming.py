"""Time the first row of a streamed screen against the whole: `python -m benchmarks.streaming`.

Both are timed from the moment that the card is due, so they include loading the SDK.
"""

import time
from concurrent.futures import wait
from pathlib import Path
from tempfile import TemporaryDirectory

from confsel.agent.proposers.choice import ModelChoice
from confsel.agent.review.fetcher import Fetcher
from confsel.agent.review.review import Review
from confsel.agent.terminal.system import SLICE
from tests.support.reviews import start, with_codebook
from tests.support.scripted_model import IN, ScriptedModel
from tests.support.stand_in import StandIn

TOKENS_PER_SECOND = 50
VARIABLES = 40
"""The scripted reply for so many is about 3,000 tokens."""
TARGET = 0.1


def time_rows(review: Review) -> tuple[float, float]:
    """Seconds until there is a row to show, and until the proposal is logged."""
    card, began, first = review.card, time.monotonic(), None
    job = Fetcher(review, ahead=False).poll()
    assert card
    assert job
    while not wait([job], SLICE).done:  # As often as the terminal looks.
        ledger = review.fetching.get(card.question)
        if first is None and ledger and ledger.previews:
            first = time.monotonic() - began
    job.result()
    whole = time.monotonic() - began
    return first or whole, whole


if __name__ == "__main__":
    names = [f"variable {number}" for number in range(VARIABLES)]
    model = ScriptedModel(dict.fromkeys(names, IN))
    with (
        TemporaryDirectory() as folder,
        StandIn(model, tokens_per_second=TOKENS_PER_SECOND) as server,
    ):
        choice = ModelChoice(model="stand-in", base_url=server.url)
        with start(Path(folder), with_codebook(*names), model=choice, screens=1) as review:
            first, whole = time_rows(review)
            tokens = sum(call.usage.completion_tokens for call in review.state.calls if call.usage)
    print(f"a reply of {tokens:,} tokens at {TOKENS_PER_SECOND} a second")
    print(
        f"first row {first:.1f} s, whole reply {whole:.1f} s: "
        f"{first / whole:.3f} of the wait (target: at most {TARGET})"
    )
