"""Publishes the sample report: `python -m tests.report.sample [LOG]`. LOG replaces the kept one."""

import shutil
import sys
from pathlib import Path

from confsel.agent.report.causal.from_review import build_diagram
from confsel.agent.report.causal.wording import write_caption
from confsel.agent.report.formats import render
from confsel.agent.report.writers.markdown import NO_DIAGRAM
from confsel.agent.review.verify import load_state

LOG = Path(__file__).with_name("nhefs.jsonl")
DOCS = Path(__file__).parents[2] / "docs"


def sample_files(state):
    """The Markdown report, with the diagram in place of the sentence that says how to get it."""
    figure = f"![Causal diagram](sample-report.svg)\n\n{write_caption(build_diagram(state))}"
    return {
        DOCS / "sample-report.md": render(state, "md").decode().replace(NO_DIAGRAM, figure),
        DOCS / "sample-report.svg": render(state, "svg").decode(),
    }


if __name__ == "__main__":
    source = Path(sys.argv[1]) if sys.argv[1:] else LOG
    for path, text in sample_files(load_state(source)[0]).items():
        path.write_text(text, "utf-8", newline="\n")
    if not source.samefile(LOG):
        shutil.copyfile(source, LOG)
