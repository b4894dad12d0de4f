"""Time to open a long log, against a short one: `python -m benchmarks.log`."""

import time
from collections.abc import Callable, Iterator
from itertools import count, islice
from pathlib import Path
from tempfile import TemporaryDirectory

from confsel.agent.cards.questions import CausesQuestion
from confsel.agent.cards.rows import CauseRow, Effect, Proposed, Source
from confsel.agent.cards.variables import Variable
from confsel.agent.chat.calls import Call, Message, Usage
from confsel.agent.log import chain
from confsel.agent.log import entries as log
from confsel.agent.report.formats import render
from confsel.agent.review.review import Review
from confsel.agent.review.verify import load_state, verify_log
from confsel.agent.study.study import Study

SIZES = (500, 5000)
BY = log.Reviewer(name="benchmark", kind="script")
MODEL = Source(kind="model", name="none")
CALL = Call(
    key="0" * 64,
    prompt="causes",
    prompt_hash="0" * 64,
    messages=(Message(role="user", content="A prompt of usual length. " * 200),),
    parameters={"temperature": 0},
    endpoint="none",
    model=MODEL.name,
    reply="A reply of usual length. " * 80,
    usage=Usage(prompt_tokens=1300, completion_tokens=500),
)


def events(most: int) -> Iterator[log.Event]:
    """Rounds of ten entries: three calls, a proposal, four verdicts, an undo and a redo.

    Every fifth round accepts a cause, up to `most`. Each entry lists the set, and so grows with it.
    """
    yield log.Start(version="0", study=Study(exposure="X", outcome="Y"), settings=log.Settings())
    held = ["X"]
    effects = tuple(Effect(on=end, why="A sentence that names a mechanism.") for end in "XY")
    for turn in count():
        first = 2 + 10 * turn
        question = CausesQuestion(left=(*held,), right=("Y",), given=(*held, "Y"))
        rows = [CauseRow(variable=Variable(name=f"C{turn}.{n}"), effects=effects) for n in range(4)]
        yield from [log.Called(call=CALL)] * 3
        proposed, calls = tuple(Proposed(row=row) for row in rows), (first, first + 1, first + 2)
        yield log.Proposal(question=question, source=MODEL, rows=proposed, calls=calls)
        for index, row in enumerate(rows, 1):
            accepted = (turn % 5, index) == (4, 4) and len(held) <= most
            action: log.Action = "confirm" if accepted else "reject"
            decision = log.Decision(row_id=f"{first + 3}.{index}", action=action, row=row)
            yield log.Verdict(by=BY, question=question, shown="What else?", decisions=(decision,))
            held += [row.variable.name] * accepted
        yield log.Undo(kind="undo", by=BY, target=first + 7)
        yield log.Undo(kind="redo", by=BY, target=first + 7)


def write(path: Path, size: int, most: int) -> Path:
    last = None
    with path.open("wb") as file:
        for event in islice(events(most), size):
            last, line = chain.encode(event, "2000-01-01T00:00:00+00:00", last)
            file.write(line)
    return path


def open_to_card(path: Path) -> object:
    with Review.open(path, BY) as review:
        return review.card


def report(path: Path) -> bytes:
    return render(load_state(path)[0], "html")


def seconds(action: Callable[[Path], object], path: Path, size: int) -> float:
    """Processor time, over as many entries for each size, so that noise falls on both alike."""
    repeats, began = max(SIZES) // size, time.process_time()
    for _ in range(repeats):
        action(path)
    return (time.process_time() - began) / repeats


def compare(folder: Path, most: int) -> None:
    paths = {write(folder / f"{size}.jsonl", size, most): size for size in SIZES}
    megabytes = " and ".join(f"{path.stat().st_size / 1e6:.1f}" for path in paths)
    print(f"Up to {most} covariates ({megabytes} MB)")
    for action in (open_to_card, verify_log, report):
        runs = [[seconds(action, *each) for each in paths.items()] for _ in range(5)]
        short, long = map(min, zip(*runs, strict=True))
        print(
            f"  {action.__name__:13} {SIZES[0]} entries: {short * 1000:.0f} ms; "
            f"{SIZES[1]} entries: {long * 1000:.0f} ms; ratio {long / short:.1f}"
        )


def main() -> None:
    with TemporaryDirectory() as folder:
        for most in (10, 100):
            compare(Path(folder), most)


if __name__ == "__main__":
    main()
