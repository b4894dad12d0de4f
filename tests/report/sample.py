"""Publishes the sample report: `python -m tests.report.sample [LOG]`. LOG replaces the kept one."""

import re
import shutil
import sys
from pathlib import Path

from confsel.agent.report.formats import render
from confsel.agent.review.verify import load_state

LOG = Path(__file__).with_name("nhefs.jsonl")
DOCS = Path(__file__).parents[2] / "docs"


def sample_files(state):
    """The Markdown report, with the diagram as Word and HTML draw it."""
    figure = "![Causal diagram](sample-report.svg)"
    text = re.sub("```mermaid.*?```", figure, render(state, "md").decode(), flags=re.DOTALL)
    return {
        DOCS / "sample-report.md": text,
        DOCS / "sample-report.svg": render(state, "svg").decode(),
    }


if __name__ == "__main__":
    source = Path(sys.argv[1]) if sys.argv[1:] else LOG
    for path, text in sample_files(load_state(source)[0]).items():
        path.write_text(text, "utf-8", newline="\n")
    if not source.samefile(LOG):
        shutil.copyfile(source, LOG)
