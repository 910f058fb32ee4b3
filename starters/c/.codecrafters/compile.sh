#!/bin/sh
# Runs once before the tests, in the project's root.
mkdir -p build
exec cc -Wall -Wextra -O1 -g -pthread -o build/server src/*.c -lm
