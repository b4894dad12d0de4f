"""Times `confsel draft --find minimal`, as a whole command, on sets of 25 and 250 members."""

import json
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory


def trim(members: int, folder: Path) -> tuple[float, int]:
    """The best of three times, in seconds, and the number of cards."""
    arrows = " ".join(f"C{n} -> X C{n} -> Y" for n in range(members))
    diagram = folder / "study.dagitty"
    diagram.write_text(f"dag {{ X [exposure] Y [outcome] X -> Y {arrows} }}", "utf-8")
    draft = ["draft", "--diagram", str(diagram), "--find", "minimal", "--json"]
    times = []
    for _ in range(3):
        start = time.perf_counter()
        done = subprocess.run(
            [sys.executable, "-m", "confsel.agent.cli", *draft], capture_output=True, check=True
        )
        times.append(time.perf_counter() - start)
    result = json.loads(done.stdout)
    assert len(result["minimal"][0]) == members
    return min(times), result["cards"]


if __name__ == "__main__":
    with TemporaryDirectory() as scratch:
        for size in (25, 250):
            seconds, cards = trim(size, Path(scratch))
            print(f"{size} members: {seconds:.1f} s, {cards} cards")
