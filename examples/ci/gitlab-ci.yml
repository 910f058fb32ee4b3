# As .gitlab-ci.yml in the instructor's private repository, which holds submissions/, roster.csv, scoring.yml
# and respcheck.tgz (from `npm pack`). The runner must allow namespaces, as a privileged one does.
stages: [grade, merge]

default:
  image: node:20-bookworm
  before_script:
    - apt-get update -q && apt-get install -qy bubblewrap
    - npm install --global ./respcheck.tgz

grade:
  stage: grade
  parallel: 4
  script:
    - >-
      respcheck grade submissions --roster roster.csv --scoring scoring.yml --seed 2718
      --shard "$CI_NODE_INDEX/4" --out "shards/$CI_NODE_INDEX"
  artifacts:
    when: always
    paths: [shards]

merge:
  stage: merge
  when: always
  script:
    - respcheck merge shards/* --out grades --report junit=grades/junit.xml
  artifacts:
    when: always
    paths: [grades]
    reports:
      junit: grades/junit.xml
