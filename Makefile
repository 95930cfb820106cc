PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test generate

demo: .venv/installed
	$(BIN)/timberlint check examples/cabin.yaml

test: demo .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/pytest

# Rewrites the schemas, the reference pages and the reviewed output that the tests compare against.
generate: .venv/installed-dev
	$(BIN)/python scripts/generate.py

.venv/installed: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

.venv/installed-dev: .venv/installed
	$(BIN)/python -m pip install --quiet --editable ".[dev]"
	touch $@
