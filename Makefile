PYTHON ?= python3
VENV := .venv
BIN := $(VENV)/bin

.PHONY: run test live lint bench

# The demo, or with STUDY=file a review of your own. ARGS="--codebook vars.csv" adds options.
run: $(VENV)/.run
	@$(BIN)/confsel $(if $(STUDY),review "$$STUDY",demo) $(ARGS)

test: $(VENV)/.test
	$(BIN)/pytest -n auto

# Tries the model server that the environment names, and Europe PMC. ARGS="-k europe_pmc" picks.
live: $(VENV)/.test
	@$(BIN)/pytest -q --tb=no -rN --confcutdir tests/live tests/live/model_server.py tests/live/europe_pmc.py $(ARGS)

# mypy and import-linter do not follow an editable install's mapping, so they get a regular one.
lint: $(VENV)/.lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	rm -rf build
	$(BIN)/pip install --quiet --no-deps --target build/site .
	PYTHONPATH=build/site $(BIN)/mypy agent core prompts
	PYTHONPATH=build/site $(BIN)/lint-imports
	PYTHONPATH=build/site $(BIN)/python .ci/circles.py

bench: $(VENV)/.test
	for name in engine trimming result log codebook sources streaming waiting; do $(BIN)/python -m benchmarks.$$name || exit; done

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "confsel needs Python 3.11 or later: make PYTHON=...")'
	$(PYTHON) -m venv $(VENV)

$(VENV)/.run: pyproject.toml | $(BIN)/python
	@echo "Installing confsel in $(VENV), which takes a minute the first time."
	@$(BIN)/pip install --quiet --editable .
	@touch $@

$(VENV)/.test $(VENV)/.lint: $(VENV)/.%: pyproject.toml | $(BIN)/python
	$(BIN)/pip install --quiet --editable ".[$*]"
	@touch $@ $(VENV)/.run
