slug: topologies
name: Servers in company

# Each is a suite of its own too. Run together, they overlap their waits.
stages:
  - include: replication/suite.yml
  - include: persistence/suite.yml
  - include: sentinel/suite.yml
  - include: cluster/suite.yml
  - include: proxy/suite.yml
  - include: clients/suite.yml
