#!/bin/sh
# Runs once before the tests, in the project's root.
exec cargo build --quiet --release --target-dir target
