#!/bin/sh
# Starts the server for each test. It runs as if it stood in the project's root, which is where $0 points.
exec "$(dirname "$0")/build/server" "$@"
