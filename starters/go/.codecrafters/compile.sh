#!/bin/sh
# Runs once before the tests, in the project's root.
exec go build -buildvcs=false -o build/server .
