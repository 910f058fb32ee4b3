slug: everything
name: Every keyword of the release
settings: { server: fresh, port: free, errors: prefix }
extensions:
  - { slug: extra, name: Stages in files of their own }
  - { slug: more, name: Included stages }
stages:
  - slug: matchers
    name: Matchers
    aliases: [m1]
    difficulty: easy
    description_md: Each matcher meets a reply of real Redis.
  - slug: values
  - slug: connections
  - slug: ping-pong # takes the course's cases
  - { slug: servers, primary_extension_slug: extra }
  - include: more
