#!/bin/sh
# Builds the server and starts it, for when you want to talk to it yourself: redis-cli PING
# respcheck runs the two scripts in .codecrafters instead, so make your changes there.
set -e
(cd "$(dirname "$0")" && sh .codecrafters/compile.sh)
. "$(dirname "$0")/.codecrafters/run.sh"
