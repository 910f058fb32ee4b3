#!/bin/bash
# Gradescope runs this once, as root, to build the autograder's image. Add the course's toolchains to it,
# outside /root, which submissions cannot enter.
set -euo pipefail

curl -fsSL https://deb.nodesource.com/setup_20.x | bash -
apt-get install -y nodejs
npm install --global /autograder/source/respcheck.tgz
