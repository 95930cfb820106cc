PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test test-lowest generate pictures benchmarks

demo: .venv/installed
	$(BIN)/timberlint check examples/small-cabin.yaml

test: demo .venv/installed-dev .venv/axe
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/pytest

# Installs the oldest release of each dependency that pyproject.toml allows, apart from .venv, and uses each.
test-lowest: .venv/installed-dev
	$(BIN)/python scripts/lowest_versions.py

# Rewrites the schemas, the reference pages and the reviewed output that the tests compare against.
generate: .venv/installed-dev
	$(BIN)/python scripts/generate.py

# Retakes the pictures of the README and the tutorial. It needs Chromium and LibreOffice.
pictures: .venv/installed-dev
	$(BIN)/python scripts/make_pictures.py

benchmarks: .venv/installed-dev
	$(BIN)/python -m pip install --quiet --editable ".[benchmarks]"
	for each in release start_up phases scaling spans cores evaluation engines documents web; do $(BIN)/python benchmarks/$$each.py || exit; done

.venv/installed: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

.venv/installed-dev: .venv/installed
	$(BIN)/python -m pip install --quiet --editable ".[dev]"
	$(BIN)/python -m pip install --quiet --editable ".[durable]" || echo "No durable engine: it needs a C compiler."
	touch $@

.venv/axe: | .venv/installed
	npm install --silent --prefix $@ --no-save --no-package-lock axe-core@4 || echo "No accessibility tests: they need npm."
