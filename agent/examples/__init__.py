"""The bundled studies. A model wrote them as illustrations; they are not clinical guidance."""

import csv
from pathlib import Path

from ..study.study import Column, Study

FOLDER = Path(__file__).parent


def demo_study() -> Study:
    with (FOLDER / "demo-codebook.csv").open(encoding="utf-8", newline="") as file:
        codebook = tuple(Column.model_validate(row) for row in csv.DictReader(file))
    return Study(
        title="Demo: proton pump inhibitors and pneumonia",
        description=(FOLDER / "demo.md").read_text("utf-8"),
        exposure="PPI use",
        outcome="pneumonia",
        population="Adults aged 60 or over in primary care, with no PPI in the previous year.",
        time_zero="The first PPI prescription, or a matched consultation without one.",
        codebook=codebook,
        diagram=(FOLDER / "demo.dagitty").read_text("utf-8"),
    )
