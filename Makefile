IS_SUPPORTED := -c 'import sys; sys.exit(not (3, 11) <= sys.version_info[:2] <= (3, 13))' 2>/dev/null
PYTHON ?= $(shell for each in python3 python3.13 python3.12 python3.11; do \
	$$each $(IS_SUPPORTED) && echo $$each && exit; done; echo python3)
BIN := .venv/bin
# The oldest client that must be able to read tieout.duckdb.
OLD_DUCKDB := 1.1.3

.PHONY: install install-spark install-old-duckdb demo test test-fast test-slow test-spark bench lint manual traceability lock

install: .venv/installed

.venv/installed: requirements.lock pyproject.toml
	@$(PYTHON) $(IS_SUPPORTED) || { \
		echo "Tieout needs Python 3.11, 3.12 or 3.13, but $(PYTHON) is $$($(PYTHON) --version 2>/dev/null || echo missing)."; \
		echo "Nothing was installed. Install one of those, or name it: make PYTHON=/path/to/python3.13"; exit 1; } >&2
	@# Another Python over an existing environment would mix the two.
	$(BIN)/python $(IS_SUPPORTED) && test -e $(BIN)/pip || $(PYTHON) -m venv --clear .venv
	$(BIN)/pip install --quiet --no-deps --requirement requirements.lock
	$(BIN)/pip install --quiet --no-deps --no-build-isolation --editable .
	touch $@

install-spark: .venv/installed-spark

.venv/installed-spark: .venv/installed requirements-spark.lock
	$(BIN)/pip install --quiet --no-deps --requirement requirements-spark.lock
	touch $@

install-old-duckdb: .venv/old-duckdb/duckdb-$(OLD_DUCKDB).dist-info

.venv/old-duckdb/duckdb-$(OLD_DUCKDB).dist-info: | .venv/installed
	rm -rf $(@D)
	$(BIN)/pip install --quiet --no-deps --only-binary :all: --target $(@D) duckdb==$(OLD_DUCKDB)

demo: install
	$(BIN)/tieout demo

# In the order of their names: by default the files with the fewest tests, which are the slowest, would start last.
test: install install-old-duckdb
	$(BIN)/pytest --numprocesses auto --dist loadfile --no-loadscope-reorder -m "not slow" --every-rule

# The guides' worked cases, day-ahead energy, and the checks of the manifest.
test-fast: install
	$(BIN)/pytest --numprocesses auto --dist loadfile -m "not slow" $(addprefix tests/python/, \
		formulas/test_acceptance.py formulas/test_cc4560.py formulas/test_rules_cc4560.py formulas/test_day_ahead_energy.py \
		formulas/test_system_operations.py contracts/test_manifest.py contracts/test_layout.py contracts/test_families.py)

# What does not fit into the 15 minutes of CI. Run it after changing a model, a macro or the generator.
test-slow: install install-spark
	$(BIN)/pytest --numprocesses auto --dist loadfile -m slow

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
	$(BIN)/lint-imports
	$(BIN)/sqlfluff lint --disable-progress-bar analyses models tests/rules $(wildcard src/tieout/*/*.sql)

# Run it after changing a rule test, a total, seeds/requirements.csv or any meta.requirements.
manual traceability: install
	$(BIN)/python -m tieout.site.manual

# Needs uv. Run it after changing the dependencies in pyproject.toml.
lock:
	uv pip compile --quiet --universal --python-version 3.11 --extra dev --no-header --no-annotate \
		pyproject.toml --output-file requirements.lock
	uv pip compile --quiet --universal --python-version 3.11 --extra dev --extra spark --no-header --no-annotate \
		--constraint requirements.lock pyproject.toml | grep -vxFf requirements.lock > requirements-spark.lock
