PYTHON ?= python3
BIN := .venv/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check

.PHONY: run test lint format generate bench lock

run: .venv/run.ready
	@exec $(BIN)/motoka serve $(ARGS)

test: .venv/dev.ready
	OPENBLAS_NUM_THREADS=1 $(BIN)/python -m pytest -n 2 --dist worksteal $(ARGS)

lint: .venv/dev.ready
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

format: .venv/dev.ready
	$(BIN)/ruff check --fix-only .
	$(BIN)/ruff format .

generate: .venv/run.ready
	$(BIN)/python -m scripts.client_tables > service/motoka/client/tables.py
	$(BIN)/motoka openapi > openapi.yaml
	$(BIN)/python -m scripts.set_reference > docs/set-reference.md

# One BLAS thread, as the server has.
bench: .venv/bench.ready
	OPENBLAS_NUM_THREADS=1 $(BIN)/python -m benchmarks $(ARGS)

# Needs uv. The locks hold names and versions only, so they work with any package index.
COMPILE := uv pip compile --quiet --universal --python-version 3.11 --no-header --no-annotate pyproject.toml
lock:
	$(COMPILE) --group dev -o requirements/dev.txt
	$(COMPILE) --group build -c requirements/dev.txt -o requirements/run.txt
	$(COMPILE) --group bench -c requirements/dev.txt -o requirements/bench.txt

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Motoka needs Python 3.11+: try make PYTHON=python3.12")'
	$(PYTHON) -m venv .venv

.venv/%.ready: requirements/%.txt pyproject.toml | $(BIN)/python
	@echo "Installing the pinned packages in $< ..."
	$(INSTALL) --no-deps -r $<
	$(INSTALL) --no-deps --no-build-isolation --editable .
	@$(BIN)/python -m compileall -q service
	@touch $@
