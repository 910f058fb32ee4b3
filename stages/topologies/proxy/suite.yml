slug: proxy
name: Proxies

extensions:
  - { slug: proxy, name: Proxies }

stages:
  - { slug: proxy-placement, primary_extension_slug: proxy, name: Place keys }
  - { slug: proxy-hash-tags, primary_extension_slug: proxy, name: Hash tags }
  - { slug: proxy-order, primary_extension_slug: proxy, name: Keep replies in order }
  - { slug: proxy-split, primary_extension_slug: proxy, name: Split and join commands }
  - { slug: proxy-outage, primary_extension_slug: proxy, name: Survive a dead backend }
  - { slug: proxy-recovery, primary_extension_slug: proxy, name: Take a backend back }
