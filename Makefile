PYTHON ?= python3
BIN := .venv/bin

.PHONY: install install-spark demo test test-spark bench lint traceability lock

install: .venv/installed

.venv/installed: requirements.lock pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --no-deps --requirement requirements.lock
	$(BIN)/pip install --quiet --no-deps --no-build-isolation --editable .
	touch $@

install-spark: .venv/installed-spark

.venv/installed-spark: .venv/installed requirements-spark.lock
	$(BIN)/pip install --quiet --no-deps --requirement requirements-spark.lock
	touch $@

demo: install
	$(BIN)/tieout demo

# In the order of their names: by default the files with the fewest tests, which are the slowest, would start last.
test: install
	$(BIN)/pytest --numprocesses auto --dist loadfile --no-loadscope-reorder

# Starts a master and two workers on loopback. CASE names another folder with a day like tests/cases/ordinary.
test-spark: install-spark
	$(BIN)/pytest --verbose tests/cluster $(if $(CASE),--case $(CASE))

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
	uv pip compile --quiet --universal --python-version 3.11 --extra dev --extra spark --no-header --no-annotate \
		--constraint requirements.lock pyproject.toml | grep -vxFf requirements.lock > requirements-spark.lock
