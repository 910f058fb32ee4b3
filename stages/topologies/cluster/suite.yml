slug: cluster
name: Cluster
history: ../../history.yml

extensions:
  - { slug: cluster, name: Cluster }

stages:
  - { slug: cluster-keyslot, primary_extension_slug: cluster, name: Key slots and hash tags }
  - { slug: cluster-map, primary_extension_slug: cluster, name: Describe the cluster }
  - { slug: cluster-moved, primary_extension_slug: cluster, name: Redirect with MOVED }
  - { slug: cluster-crossslot, primary_extension_slug: cluster, name: Keys of several slots }
  - { slug: cluster-migration, primary_extension_slug: cluster, name: Move a slot }
  - { slug: cluster-waiting-clients, primary_extension_slug: cluster, name: Redirect clients that wait }
  - { slug: cluster-readonly, primary_extension_slug: cluster, name: Read from replicas }
  - { slug: cluster-failover, primary_extension_slug: cluster, name: Fail over }
  - { slug: cluster-reset, primary_extension_slug: cluster, name: Take a node out }
