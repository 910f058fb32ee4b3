# For the instructor's private repository, which holds submissions/, roster.csv and scoring.yml.
name: Grade
on: workflow_dispatch
permissions:
  contents: read

jobs:
  grade:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: OWNER/respcheck@main
        with:
          args: >-
            grade submissions --roster roster.csv --scoring scoring.yml --seed 2718
            --shard ${{ matrix.shard }}/4 --out shard
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: shard-${{ matrix.shard }}
          path: shard
          overwrite: true

  merge:
    needs: grade
    # A shard with a submission to look at exits with 3, and its results still belong in the gradebook.
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    steps:
      - uses: actions/download-artifact@v4
        with:
          pattern: shard-*
          path: shards
      - uses: OWNER/respcheck@main
        with:
          args: ""
      - run: respcheck merge shards/* --out grades --gradebook canvas --report github
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: grades
          path: grades
          overwrite: true
