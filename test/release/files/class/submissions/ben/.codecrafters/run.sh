#!/bin/sh
exec node server.cjs "$@"
