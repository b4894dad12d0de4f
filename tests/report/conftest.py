from functools import cache
from pathlib import Path

import pytest

from confsel.agent.report.content.report import build_report
from confsel.agent.review.verify import load_state
from tests.report.cases import CASES


@pytest.fixture(scope="session")
def log_of(tmp_path_factory):
    @cache
    def build(name):
        CASES[name](folder := tmp_path_factory.mktemp(name))
        return folder / "review.jsonl"

    return build


@pytest.fixture(scope="session")
def sample():
    """A scripted review of NHEFS, with model-written answers. docs/ shows its report."""
    return load_state(Path(__file__).with_name("nhefs.jsonl"))[0]


@pytest.fixture
def state_of(log_of):
    return lambda name: load_state(log_of(name))[0]


@pytest.fixture
def report_of(state_of):
    return lambda name: build_report(state_of(name))
