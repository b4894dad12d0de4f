"""Installs the lowest version of each dependency that we declare, and runs quick tests on them."""

import subprocess
import sys
import tomllib
import venv
from pathlib import Path
from tempfile import TemporaryDirectory

from packaging.requirements import Requirement

DEVELOPERS_EXTRAS = ("test", "lint")
# Between them these use every library that confsel depends on, and none needs a browser.
QUICK_TESTS = (
    "tests/chat/test_server.py",
    "tests/cli",
    "tests/literature",
    "tests/log/test_lock.py",
    "tests/report/test_formats.py",
    "tests/study",
    "tests/web/test_guards.py",
    "tests/web/test_pages.py",
)


def lowest(declared: str) -> str:
    """`name>=1.2` as `name==1.2`, so a floor has to be a version that was released."""
    requirement = Requirement(declared)
    floors = [each.version for each in requirement.specifier if each.operator in (">=", "~=", "==")]
    if not floors:
        sys.exit(f"pyproject.toml gives no lowest version for {requirement.name}. Add one with >=.")
    requirement.specifier &= f"=={floors[0]}"
    return str(requirement)


def pins(pyproject: Path) -> list[str]:
    project = tomllib.loads(pyproject.read_text("utf-8"))["project"]
    declared = list(project["dependencies"])
    for extra, requirements in project["optional-dependencies"].items():
        if extra not in DEVELOPERS_EXTRAS:
            declared += requirements
    return [lowest(each) for each in declared if Requirement(each).name != project["name"]]


def main() -> int:
    with TemporaryDirectory() as scratch:
        venv.create(scratch, with_pip=True)
        python = Path(scratch, "bin", "python")
        install = ["pip", "install", "--quiet", ".[test]", *pins(Path("pyproject.toml"))]
        for step in (install, ["pytest", "-q", *(sys.argv[1:] or ["-n", "auto", *QUICK_TESTS])]):
            if code := subprocess.run([python, "-m", *step]).returncode:
                return code
    return 0


if __name__ == "__main__":
    sys.exit(main())
