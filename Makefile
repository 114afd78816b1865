PYTHON ?= python3
BIN := .venv/bin
LOWEST := .venv/lowest
SAMPLES := $(notdir $(patsubst %/,%,$(dir $(wildcard samples/*/rccheck.yaml))))

.PHONY: demo test lowest lint examples docs benchmarks

demo: .venv/product
	$(BIN)/rccheck check samples/office --out reports/demo --exit-zero

test: .venv/test
	$(BIN)/pytest -n auto -q -rs

# The tests that need no browser, with each dependency at the lowest version that is allowed.
# To keep CI short, it leaves out those of the formulas, the rules, the manual and the size limits.
# The installed command goes first, which shows that the wheel holds the rules and their examples.
lowest: | $(BIN)/python
	$(PYTHON) -m venv $(LOWEST)
	$(LOWEST)/bin/python .ci/lowest.py > $(LOWEST)/constraints.txt
	$(LOWEST)/bin/python -m pip install --quiet --constraint $(LOWEST)/constraints.txt ".[test]"
	$(LOWEST)/bin/rccheck rules test --code wsd
	$(LOWEST)/bin/python -c "from rccheck.app.samples import SAMPLES; assert (SAMPLES / 'office').is_dir()"
	$(LOWEST)/bin/pytest -n auto -q --hypothesis-profile brief --ignore tests/report/test_browser.py \
	  --ignore tests/app/test_page_in_browser.py --ignore tests/rules --ignore tests/test_docs.py \
	  --ignore tests/language --ignore tests/evaluation --ignore tests/containers/test_limits.py \
	  --ignore tests/audit/test_earned_pass_properties.py

lint: .venv/lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

examples: .venv/product
	for name in $(SAMPLES); do \
	  $(BIN)/rccheck check samples/$$name --out reports/examples/$$name --exit-zero > /dev/null || exit 1; \
	done

docs: .venv/product
	$(BIN)/python docs/generate.py

# Timed as users have it: installed, and without the test tools, which pandera would import.
benchmarks: | $(BIN)/python
	$(PYTHON) -m venv .venv/timed
	.venv/timed/bin/python -m pip install --quiet . playwright
	.venv/timed/bin/python benchmarks/run.py $(ONLY)

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/product: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

.venv/test .venv/lint: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable ".[$(notdir $@)]"
	touch $@
