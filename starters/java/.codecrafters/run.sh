#!/bin/sh
# Starts the server for each test. It runs as if it stood in the project's root, which is where $0 points.
exec java -cp "$(dirname "$0")/build" Main "$@"
