import os
import shutil

import pytest

from confsel.agent.report.script.writing import write_script
from tests.script.running import edited, run_script


@pytest.fixture
def needs_r():
    if not shutil.which("Rscript"):
        give_up = pytest.fail if os.environ.get("CI") == "true" else pytest.skip
        give_up("The R script's tests need Rscript on PATH, with survival, sandwich and mice.")


@pytest.fixture(params=["py", "r"])
def language(request):
    if request.param == "r":
        request.getfixturevalue("needs_r")
    return request.param


@pytest.fixture
def run(language, tmp_path):
    def run(data, design, *options, **settings):
        script = edited(write_script(design, language), language, **{"IMPUTATIONS": 3} | settings)
        return run_script(script, language, data, tmp_path, *options)

    return run
