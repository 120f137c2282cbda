PYTHON ?= python3
BIN := .venv/bin

.PHONY: install demo test bench lint traceability lock

install: .venv/installed

.venv/installed: requirements.lock pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --no-deps --requirement requirements.lock
	$(BIN)/pip install --quiet --no-deps --no-build-isolation --editable .
	touch $@

demo: install
	$(BIN)/tieout demo

test: install
	$(BIN)/pytest --numprocesses auto --dist loadfile

# Options go in ARGS, such as ARGS="--only load --work /tmp/bench". ARGS=--help lists them.
bench: install
	$(BIN)/python -m benchmarks $(ARGS)

lint: install
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/sqlfluff lint --disable-progress-bar analyses models tests/rules

# Run it after changing seeds/requirements.csv or any meta.requirements.
traceability: install
	$(BIN)/python -m tieout.site.traceability

# Needs uv. Run it after changing the dependencies in pyproject.toml.
lock:
	uv pip compile --quiet --universal --python-version 3.11 --extra dev --no-header --no-annotate \
		pyproject.toml --output-file requirements.lock
