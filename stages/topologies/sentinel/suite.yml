slug: sentinel
name: Sentinel
history: ../../history.yml

extensions:
  - { slug: sentinel, name: Sentinel }

stages:
  - { slug: sentinel-address, primary_extension_slug: sentinel, name: Ask for the master's address }
  - { slug: sentinel-discovery, primary_extension_slug: sentinel, name: Discover replicas and sentinels }
  - { slug: sentinel-settings, primary_extension_slug: sentinel, name: Change settings }
  - { slug: sentinel-quorum, primary_extension_slug: sentinel, name: Wait for a quorum }
  - { slug: sentinel-failover, primary_extension_slug: sentinel, name: Fail over }
  - { slug: sentinel-priority, primary_extension_slug: sentinel, name: Respect priorities }
  - { slug: sentinel-rejoin, primary_extension_slug: sentinel, name: Take the old master back }
