.PHONY: serve test dist lint test-native test-browser test-exports bench fuzz
PORT ?= 8080

serve: dist
	@echo "Resolvent is at http://127.0.0.1:$(PORT)/ (Ctrl-C stops it)"
	@npx esbuild --servedir=dist --serve=127.0.0.1:$(PORT) --log-level=warning --watch=forever </dev/null

test: lint test-native test-browser

dist:
	@scripts/build-page.sh

lint:
	@scripts/install.sh npm linters
	cargo fmt --check
	rustfmt --check --edition 2024 fuzz/targets/*.rs
	cargo clippy --locked --all-targets --all-features -- -D warnings
	npx tsc
	npx eslint .
	shellcheck -x scripts/*.sh .ci/run

test-native:
	@scripts/install.sh swipl
	cargo test --locked

test-browser: dist
	@scripts/install.sh chromium
	npx playwright test

# Apart from `test`, because TeX Live is large.
test-exports:
	@scripts/install.sh typesetters
	cargo test --locked --test exports -- --include-ignored

bench: dist
	@scripts/install.sh swipl chromium time
	cargo build --release --locked
	@npx jiti bench/main.ts

fuzz:
	@scripts/fuzz.sh
