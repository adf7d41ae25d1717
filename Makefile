QGIS_PYTHON ?= /usr/bin/python3
PYTHON = build/venv/bin/python
RELEASE ?= trixie
WORKERS ?= 2
export QGIS_PYTHON

.PHONY: demo test lint bench bench-planner bench-pmed bench-records package docs translations test-debian runtime tools

demo: runtime
	$(QGIS_PYTHON) scripts/run.py scripts.demo

# A file stays on one worker, since its tests may share a running QGIS. WORKERS=0 runs all in one process.
test: tools
	QT_QPA_PLATFORM=offscreen $(PYTHON) -m pytest -n $(WORKERS) --dist loadfile --no-loadscope-reorder $(ARGS)

lint: tools
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	$(PYTHON) scripts/run.py scripts.typecheck

bench: runtime
	$(QGIS_PYTHON) scripts/run.py benchmarks.whole_runs $(ARGS)

bench-planner: tools
	$(QGIS_PYTHON) scripts/run.py benchmarks.planner

bench-pmed: runtime
	$(QGIS_PYTHON) scripts/run.py benchmarks.pmed $(ARGS)

bench-records: runtime
	$(QGIS_PYTHON) scripts/run.py benchmarks.records $(ARGS)

package:
	python3 scripts/run.py scripts.package

docs: tools
	$(QGIS_PYTHON) scripts/run.py scripts.reference
	$(PYTHON) scripts/run.py scripts.manual

translations:
	python3 scripts/run.py scripts.translations

test-debian:
	ARGS="$(ARGS)" bash scripts/test_on_debian.sh $(RELEASE)

runtime:
	@bash scripts/setup.sh run

tools:
	@bash scripts/setup.sh test
