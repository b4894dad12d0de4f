"""How often the script's 95% interval covers a known effect: `coverage [py|r] [STUDIES] [loss]`.

With `loss`, a mediator drives dropout, and "crude" is the analysis without the censoring weights.
"""

import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import pandas as pd

from confsel.agent.report.script.writing import write_script
from tests.script.running import edited, run_script
from tests.script.simulated import TRUTH, simulate, with_dropout

TARGET = 0.9


def one_study(language: str, number: int, folder: Path, loss: bool) -> dict[str, object]:
    measures = ["mean_difference", "hazard_ratio"] if loss else list(TRUTH)
    measure = measures[number % len(measures)]
    data, design = (with_dropout if loss else simulate)(measure, seed=1000 + number, n=2000)
    script = edited(write_script(design, language), language, STAYED="0")
    results = run_script(script, language, data, folder).table("results").head(2)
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
        loss = "loss" in sys.argv[3:]
        studies = pd.DataFrame([one_study(language, n, Path(folder), loss) for n in range(count)])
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
