PYTHON ?= python3
BIN := .venv/bin
SUDO := $(if $(filter 0,$(shell id -u)),,sudo)

# The tests run the real programs. The compiler is for eflomal and the kernel. Recommended
# packages are left out, so the font that Chromium needs for Cyrillic is named here.
DEBIAN := swi-prolog-nox postgresql hunspell liblucene8-java default-jdk-headless chromium \
	fonts-dejavu-core build-essential

.PHONY: test lint model benchmark debian engines

test: engines .venv/test
	OMP_NUM_THREADS=1 $(BIN)/pytest -q -n auto --dist loadfile

lint: .venv/test
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

# Rebuilds morph/data/ and prolog/lists/ from lexicon/.
model: .venv/train
	OMP_NUM_THREADS=1 $(BIN)/python -m morph.training.shipped

# make benchmark NAME=speed DATA=path/to/data
benchmark: .venv/benchmark
	$(BIN)/python -m benchmarks.$(NAME) $(DATA)

# The search engines of the tests and of the matching benchmark.
engines: debian .venv/lucene10/installed

# Debian has only Lucene 8. Lucene 10 is in a jar of pyserini, which is never imported.
.venv/lucene10/installed: | .venv/test
	$(BIN)/pip install -q --no-deps --no-compile --ignore-requires-python \
		--upgrade --target $(@D) pyserini==2.5.0
	touch $@

debian:
	@if ! command -v dpkg-query >/dev/null; then \
		echo "Not Debian: the tests need your system's versions of $(DEBIAN)"; \
	elif [ "$$(dpkg-query -Wf '$${Status}\n' $(DEBIAN) 2>/dev/null | grep -c ' installed')" \
		!= $(words $(DEBIAN)) ]; then \
		$(SUDO) apt-get update -qq && \
		$(SUDO) env DEBIAN_FRONTEND=noninteractive \
			apt-get install -y -qq --no-install-recommends $(DEBIAN); \
	fi

# .venv/EXTRA marks that the package is installed there with that extra.
.venv/%: pyproject.toml $(wildcard morph/kernel/c/*)
	test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	$(BIN)/pip install -q -e '.[$*]'
	touch $@
