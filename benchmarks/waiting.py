"""Time a reviewer's wait between cards, in Chromium: `python -m benchmarks.waiting`.

A wait runs from the click that confirms a card to the frame that shows the next card's proposal.
"""

import time
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from playwright.sync_api import Page

from tests.support.reviews import said
from tests.support.scripted_model import IN, ScriptedModel
from tests.support.stand_in import StandIn
from tests.web.driving import chromium, confirm_card, serving, start

MODEL_SECONDS, READING_SECONDS = 2, 3
SCREENED, CARDS, CAUSES_PER_CARD = 25, 9, 2
TARGET_MS = 200

# On the page's own clock, so that driving the browser from outside does not count.
STOPWATCH = """
addEventListener("click", () => { sessionStorage.clicked = Date.now() }, true);
let shown;
window.waits = [];
(function watch() {
  const stamp = document.querySelector("#proposal:has(button.primary)")?.dataset.stamp ?? shown;
  if (stamp !== shown) waits.push(Date.now() - sessionStorage.clicked);
  shown = stamp;
  requestAnimationFrame(watch);
})();
"""


def time_waits(page: Page, ahead: bool) -> list[int]:
    """In milliseconds, for each card of one review."""
    judged = {f"variable {n}": IN for n in range(SCREENED)}
    cards = [[said(f"cause {c}.{n}") for n in range(CAUSES_PER_CARD)] for c in range(CARDS)]
    answer = ScriptedModel(judged, cards=cards)

    def slowly(request: object) -> object:
        time.sleep(MODEL_SECONDS)
        return answer(request)

    page.add_init_script(STOPWATCH)
    with (
        TemporaryDirectory() as folder,
        StandIn(slowly) as model,
        serving(Path(folder), model.url, ahead) as url,
    ):
        start(page, url)
        for _ in range(
            CARDS + 2
        ):  # The screen comes first, and last that there is nothing further.
            page.wait_for_selector("#proposal button.primary")
            time.sleep(READING_SECONDS)
            confirm_card(page)
        waits: list[int] = page.evaluate("waits")
        return waits


if __name__ == "__main__":
    print(f"model {MODEL_SECONDS} s a call, reviewer {READING_SECONDS} s a card")
    with chromium() as browser:
        for ahead in (True, False):
            first, *waits = time_waits(browser.new_page(), ahead)
            print(
                f"{'with' if ahead else 'without'} prefetch: median wait {median(waits):.0f} ms, "
                f"longest {max(waits)} ms, over {len(waits)} cards; the first card {first} ms"
                + (f" (target: median under {TARGET_MS} ms)" if ahead else "")
            )
