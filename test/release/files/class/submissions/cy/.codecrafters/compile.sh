#!/bin/sh
echo "server.c:1: syntax error" >&2
exit 1
