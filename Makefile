PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
SHARED ?= ../shared
# The date inside the files that are built and committed, so that they come out the same each time.
FIXED_DATE := SOURCE_DATE_EPOCH=1751284800

.PHONY: demo test lint ocr benchmark example samples pins clean

# Checks the examples. Exit code 1 is a verdict, and no failure of the demo.
demo: $(VENV)/has-base
	@rm -f reports/index.html
	$(BIN)/conformance check datasheets/ --timing examples/B150PG01_made-up_driver.dts || test $$? -eq 1
	@test -s reports/index.html

test: $(VENV)/has-dev
	$(BIN)/pytest -n auto --dist worksteal -ra $(PYTEST_ARGS)

lint: $(VENV)/has-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

ocr: $(VENV)/has-ocr

benchmark: $(VENV)/has-dev $(VENV)/has-ocr
	$(BIN)/python -m benchmarks --sheets $(SHARED)/datasheets/notebook --pictured $(SHARED)/datasheets/mixed \
		--scan $(SHARED)/datasheets/mixed/JDI_TPM0551002P.pdf $(BENCHMARK_ARGS)

# reports/example/, the tutorial's output, and the pictures of both.
example: $(VENV)/has-dev
	rm -rf reports/example
	$(FIXED_DATE) $(BIN)/conformance check datasheets/Fictional_EXD156FH01.pdf \
		--measurements examples/made-up_rejected_lot.csv --settings examples/conformance.toml \
		--no-cache --out reports/example || test $$? -eq 1
	$(BIN)/python examples/picture.py reports/example/Fictional_EXD156FH01.pdf docs/report.png
	$(BIN)/pytest tests/review/test_tutorial.py --update-snapshots

# The fictional datasheet and the made-up measurements.
samples: $(VENV)/has-base
	$(FIXED_DATE) $(BIN)/python examples/fictional/build.py

# Pins what pyproject.toml has gained. With PIN_ARGS=--upgrade, it moves all pins to the newest versions.
pins: $(BIN)/python
	$(BIN)/python -m pip install --quiet uv
	$(BIN)/uv pip compile pyproject.toml --all-extras --universal --python-version 3.11 --no-annotate \
		--custom-compile-command "make pins" --quiet --output-file constraints.txt $(PIN_ARGS)

clean:
	rm -rf $(VENV) build dist .hypothesis .mypy_cache .pytest_cache .ruff_cache .import_linter_cache \
		.conformance_cache
	find reports -mindepth 1 -maxdepth 1 ! -name example -exec rm -rf {} +

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or later is needed: make PYTHON=python3.11")'
	$(PYTHON) -m venv $(VENV) || { rm -rf $(VENV); exit 1; }

$(VENV)/has-base $(VENV)/has-dev $(VENV)/has-ocr: $(VENV)/has-%: pyproject.toml constraints.txt | $(BIN)/python
	$(BIN)/python -m pip install --quiet --constraint constraints.txt --editable '.$(if $(filter-out base,$*),[$*])'
	@touch $@
