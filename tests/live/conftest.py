"""`make live` tries a real model server and Europe PMC, and says in sentences what held.

These files are not named test_*, so that no other run collects them.
"""

import textwrap

import pytest

RESULTS = []


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item, call):
    """A traceback's variables could hold the key, so only the error's own words are shown."""
    report = yield
    if call.excinfo or call.when == "call":
        verdict = "held" if report.passed else "not tried" if report.skipped else "FAILED"
        why = str(call.excinfo.value).partition("\n")[0] if call.excinfo else ""
        remarks = [why, *(str(value) for _, value in item.user_properties)]
        RESULTS.append((verdict, item.function.__doc__, filter(None, remarks)))
    return report


def pytest_terminal_summary(terminalreporter):
    if RESULTS:  # Every run of the whole folder loads this file.
        terminalreporter.section("What held")
    for verdict, claim, remarks in RESULTS:
        terminalreporter.line(f"{verdict:<11}{claim}")
        for remark in remarks:
            terminalreporter.line(textwrap.indent(textwrap.fill(remark, 85), " " * 13))
