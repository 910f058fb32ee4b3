#!/bin/sh
# Runs once before the tests, in the project's root.
mkdir -p build
exec c++ -std=c++20 -Wall -Wextra -O1 -g -pthread -o build/server src/*.cpp
