"""Time loading and searching large codebooks: `python -m benchmarks.codebook`."""

import csv
import json
import random
import time
import timeit
from collections.abc import Callable
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from openpyxl import Workbook

from confsel.agent.study.codebook import read_codebook
from confsel.agent.study.shortlist import ColumnIndex

SMALL, LARGE = 1_000, 10_000
TARGET_RATIO = 12


def make_rows(count: int) -> list[tuple[str, str]]:
    """Labels that mix a few common words with a vocabulary that grows with the codebook."""
    rng = random.Random(0)
    common = ["blood pressure", "smoking", "cholesterol", "income", "medication", "diagnosis"]
    rare = ["".join(rng.choices("aeioubcdlmnprst", k=8)) for _ in range(count // 2)]
    labels = (" ".join([rng.choice(common), *rng.sample(rare, 5)]) for _ in range(count))
    return [("variable", "label"), *((f"item_{n}", label) for n, label in enumerate(labels))]


def write_csv(path: Path, rows: list[tuple[str, str]]) -> None:
    with path.open("w", newline="", encoding="utf-8") as stream:
        csv.writer(stream).writerows(rows)


def write_markdown(path: Path, rows: list[tuple[str, str]]) -> None:
    """A table for every ten variables, so that the sheet has many blocks."""
    header, *lines = (f"| {name} | {label} |\n" for name, label in rows)
    tables = (
        f"\n## Part {start}\n\n{header}|---|---|\n{''.join(lines[start : start + 10])}"
        for start in range(0, len(lines), 10)
    )
    path.write_text("".join(tables), encoding="utf-8")


def write_xlsx(path: Path, rows: list[tuple[str, str]]) -> None:
    book = Workbook(write_only=True)
    sheet = book.create_sheet()
    for row in rows:
        sheet.append(row)
    book.save(path)


def write_html(path: Path, rows: list[tuple[str, str]]) -> None:
    cells = "".join(f"<tr><td>{name}<td>{label}" for name, label in rows)
    path.write_text(f"<table>{cells}</table>", encoding="utf-8")


def write_json(path: Path, rows: list[tuple[str, str]]) -> None:
    entries = {name: {"label": label} for name, label in rows[1:]}
    path.write_text(json.dumps({"variables": entries}), encoding="utf-8")


def best_ms(action: Callable[[], object]) -> float:
    """Processor time, so that other programs' load does not count."""
    return 1000 * min(timeit.repeat(action, timer=time.process_time, number=1, repeat=7))


def report_loading(folder: Path) -> None:
    writers = {"csv": write_csv, "md": write_markdown, "xlsx": write_xlsx}
    for suffix, write in (writers | {"html": write_html, "json": write_json}).items():
        times = []
        for count in (SMALL, LARGE):
            path = folder / f"{count}.{suffix}"
            write(path, make_rows(count))
            times.append(best_ms(partial(read_codebook, path)))
        small, large = times
        print(
            f"load {suffix}: {SMALL:,} variables {small:.0f} ms, {LARGE:,} variables "
            f"{large:.0f} ms, ratio {large / small:.1f} (target: at most {TARGET_RATIO})"
        )


def report_searching(path: Path) -> None:
    columns = read_codebook(path).columns
    index = ColumnIndex(columns)
    description = " ".join(column.label for column in columns[:800])
    actions: dict[str, Callable[[], object]] = {
        f"index {len(columns):,} variables": lambda: ColumnIndex(columns),
        "search with typos": lambda: index.search("blod presure"),
        "shortlist for 5,000 words": lambda: index.shortlist(["smoking", description], 200),
    }
    for name, action in actions.items():
        print(f"{name}: {best_ms(action):.0f} ms")


if __name__ == "__main__":
    with TemporaryDirectory() as scratch:
        report_loading(Path(scratch))
        report_searching(Path(scratch) / f"{LARGE}.csv")
