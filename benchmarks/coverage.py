"""How often the script's 95% interval covers a known effect: `coverage [py|r] [STUDIES]`."""

import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import pandas as pd

from confsel.agent.report.script.writing import write_script
from tests.script.running import run_script
from tests.script.simulated import TRUTH, simulate

TARGET = 0.9


def one_study(language: str, number: int, folder: Path) -> dict[str, object]:
    measure = list(TRUTH)[number % len(TRUTH)]
    data, design = simulate(measure, seed=1000 + number)
    results = run_script(write_script(design, language), language, data, folder).table("results")
    scale = np.log if measure.endswith("ratio") else np.asarray
    errors = scale(results[["estimate", "lower", "upper"]]) - scale(TRUTH[measure])
    (error, lower, upper), (crude, *_) = np.asarray(errors)
    return {
        "measure": measure,
        "covers": lower <= 0 <= upper,
        "error": error,
        "se": (upper - lower) / 3.92,
        "crude": crude,
    }


if __name__ == "__main__":
    language = sys.argv[1] if sys.argv[1:] else "py"
    count = int(sys.argv[2]) if sys.argv[2:] else 200
    with TemporaryDirectory() as folder:
        studies = pd.DataFrame([one_study(language, n, Path(folder)) for n in range(count)])
    summary = studies.groupby("measure", sort=False).agg(
        studies=("covers", "size"),
        covered=("covers", "sum"),
        bias=("error", "mean"),
        spread=("error", "std"),
        mean_se=("se", "mean"),
        crude_bias=("crude", "mean"),
    )
    print(summary.round(3).to_string(), "Ratios are on the log scale.", sep="\n")
    print(f"{studies.covers.sum()} of {count} intervals cover the truth (at least {TARGET:.0%}).")
    sys.exit(int(studies.covers.mean() < TARGET))
