#!/bin/sh
# Runs once before the tests, in the project's root.
rm -rf build
exec javac -encoding UTF-8 -d build -sourcepath src src/Main.java
