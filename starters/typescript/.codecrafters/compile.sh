#!/bin/sh
# Runs once before the tests, in the project's root.
# The compiler is the project's own if it has one, and else the machine's.
PATH="node_modules/.bin:$PATH"
exec tsc --project .
