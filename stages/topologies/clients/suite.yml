slug: clients
name: Client libraries

extensions:
  - { slug: clients, name: Client libraries }

stages:
  - { slug: clients-hello, primary_extension_slug: clients, name: Connect with HELLO }
  - { slug: clients-resp2, primary_extension_slug: clients, name: Connect without HELLO }
  - { slug: clients-fallback, primary_extension_slug: clients, name: Fall back from HELLO }
  - { slug: clients-ready, primary_extension_slug: clients, name: The ready check }
  - { slug: clients-roles, primary_extension_slug: clients, name: Discover roles }
  - { slug: clients-pipelines, primary_extension_slug: clients, name: Pipelines }
  - { slug: clients-transactions, primary_extension_slug: clients, name: Transactions }
  - { slug: clients-resubscribe, primary_extension_slug: clients, name: Subscribe again }
