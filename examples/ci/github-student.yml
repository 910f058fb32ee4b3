# For a student's repository, as .github/workflows/check.yml.
name: Check
on: push
permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: OWNER/respcheck@main
        with:
          args: run --extension base --report github
