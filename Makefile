PYTHON ?= python3
BIN := .venv/bin
MODULES := "generator/ringbook/site/scripts/*/**/*.js" "generator/**/*.d.ts" "tests/**/*.js" eslint.config.mjs
export PATH := $(CURDIR)/$(BIN):$(PATH)

.PHONY: site bundle test lint format browser bench lock

site: .venv/ready
	$(BIN)/ringbook build

bundle: .venv/ready
	$(BIN)/ringbook bundle --out dist/ringbook-offline.zip

test: lint browser
	$(BIN)/ringbook check
	$(BIN)/pytest -n 2 --dist worksteal

lint: .venv/ready node_modules/.package-lock.json
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/npx eslint generator tests
	$(BIN)/npx prettier --check $(MODULES)
	$(BIN)/npx tsc
	$(BIN)/check-jsonschema --builtin-schema vendor.github-workflows .github/workflows/*.yml

format: .venv/ready node_modules/.package-lock.json
	$(BIN)/ruff check --fix --quiet --exit-zero .
	$(BIN)/ruff format .
	$(BIN)/npx prettier --log-level warn --write $(MODULES)

browser: .venv/ready
	bash .ci/install-browser

bench: browser
	$(BIN)/python -m benchmarks

lock:
	uv pip compile pyproject.toml --extra dev --universal --python-version 3.11 --no-annotate --no-header -o requirements.lock

.venv/ready: pyproject.toml requirements.lock
	test -x $(BIN)/python || $(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --requirement requirements.lock
	$(BIN)/python -m pip install --quiet --no-deps --editable .
	$(BIN)/python -m compileall -q generator
	touch $@

node_modules/.package-lock.json: package-lock.json | .venv/ready
	$(BIN)/npm ci --silent
