#!/bin/sh
# Runs once before the tests, in the project's root. Python has nothing to build.
