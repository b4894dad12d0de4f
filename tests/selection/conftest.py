from tests.cli.conftest import confsel, file  # noqa: F401
from tests.facts.conftest import begin, model  # noqa: F401
