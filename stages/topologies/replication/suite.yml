slug: replication
name: Replication
history: ../../history.yml

extensions:
  - { slug: replication, name: Replication }

stages:
  - { slug: replication-fan-out, primary_extension_slug: replication, name: Feed two replicas }
  - { slug: replication-chain, primary_extension_slug: replication, name: Pass the stream on }
  - { slug: replication-info, primary_extension_slug: replication, name: Report roles and offsets }
  - { slug: replication-full-sync, primary_extension_slug: replication, name: Sync while writes go on }
  - { slug: replication-diskless, primary_extension_slug: replication, name: Sync without a disk }
  - { slug: replication-partial-resync, primary_extension_slug: replication, name: Resume after a cut }
  - { slug: replication-backlog, primary_extension_slug: replication, name: Outgrow the backlog }
  - { slug: replication-expiry, primary_extension_slug: replication, name: Agree on expiry }
  - { slug: replication-effects, primary_extension_slug: replication, name: Agree on random results }
  - { slug: replication-transactions, primary_extension_slug: replication, name: Keep transactions whole }
  - { slug: replication-read-only, primary_extension_slug: replication, name: Refuse writes on a replica }
  - { slug: replication-writable, primary_extension_slug: replication, name: Expire a replica's own keys }
  - { slug: replication-stale-data, primary_extension_slug: replication, name: Serve or refuse stale data }
  - { slug: replication-auth, primary_extension_slug: replication, name: Log in to the master }
  - { slug: replication-min-replicas, primary_extension_slug: replication, name: Require replicas for writes }
  - { slug: replication-limits, primary_extension_slug: replication, name: Evict keys and drop slow replicas }
  - { slug: replication-announce, primary_extension_slug: replication, name: Announce priority and address }
  - { slug: replication-wait, primary_extension_slug: replication, name: Wait for replicas }
  - { slug: replication-promotion, primary_extension_slug: replication, name: Promote a replica }
  - { slug: replication-waiting-clients, primary_extension_slug: replication, name: Serve clients that wait }
  - { slug: replication-failover, primary_extension_slug: replication, name: Swap roles with FAILOVER }
  - { slug: replication-mixed, primary_extension_slug: replication, name: Pair with real Redis }
