PYTHON ?= python3
BIN := .venv/bin

.PHONY: setup report atlas proofs test verify lint bench

setup: .venv/.installed

report: setup
	$(BIN)/sks report --out reports

atlas: setup
	$(BIN)/sks report --all --out reports

proofs: setup
	$(BIN)/sks certify --out proofs_checked

test: .venv/.installed-dev
	$(BIN)/python -m compileall -q spec search
	$(BIN)/pytest -n 2 --dist worksteal -m "not slow and not verify"

verify: .venv/.installed-dev
	$(BIN)/pytest -n 2 --dist worksteal -m "slow and not verify"
	$(BIN)/pytest -n 2 --dist worksteal -m verify

lint: .venv/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

bench: .venv/.installed-dev
	missed=0; for script in benchmarks/bench_*.py; do $(BIN)/python $$script || missed=1; done; exit $$missed

.venv/.installed: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --disable-pip-version-check --editable .
	$(BIN)/python -m compileall -q spec search
	touch $@

.venv/.installed-dev: .venv/.installed
	$(BIN)/pip install --quiet --disable-pip-version-check --editable ".[dev]"
	touch $@
