# Written by respcheck fuzz. It lists every finding in this folder.
slug: fuzz
name: Differences found by fuzzing
settings: { errors: code }
stages:
  - slug: lpush-8deb00
