# As .gitlab-ci.yml in the instructor's private repository, which holds submissions/, roster.csv, scoring.yml
# and respcheck.tgz (from `npm pack`). An ordinary Docker runner will do. Submissions can use its network.
stages: [grade, merge]

default:
  image: node:22-trixie
  before_script:
    - npm install --global ./respcheck.tgz

grade:
  stage: grade
  parallel: 4
  script:
    # Submissions run as other users. Without Landlock, only this keeps them from the repository.
    - chmod 700 .
    - >-
      respcheck grade submissions --roster roster.csv --scoring scoring.yml --seed 2718
      --isolation users --shard "$CI_NODE_INDEX/4" --out "shards/$CI_NODE_INDEX"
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
