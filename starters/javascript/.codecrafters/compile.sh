#!/bin/sh
# Runs once before the tests, in the project's root. JavaScript has nothing to build.
