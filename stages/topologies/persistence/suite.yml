slug: persistence
name: Persistence
history: ../../history.yml

extensions:
  - { slug: persistence, name: Persistence }

stages:
  - { slug: persistence-save, primary_extension_slug: persistence, name: Save and restart }
  - { slug: persistence-bgsave, primary_extension_slug: persistence, name: Save in the background }
  - { slug: persistence-failed-save, primary_extension_slug: persistence, name: Survive a failed save }
  - { slug: persistence-redis-files, primary_extension_slug: persistence, name: Load Redis's own files }
  - { slug: persistence-older-files, primary_extension_slug: persistence, name: Load files from older versions }
  - { slug: persistence-aof, primary_extension_slug: persistence, name: Replay the log }
  - { slug: persistence-aof-kill, primary_extension_slug: persistence, name: Lose no acknowledged write }
  - { slug: persistence-aof-truncated, primary_extension_slug: persistence, name: Survive a truncated log }
  - { slug: persistence-aof-rewrite, primary_extension_slug: persistence, name: Rewrite the log }
  - { slug: persistence-aof-commands, primary_extension_slug: persistence, name: Rewrite the log as commands }
  - { slug: persistence-dump-restore, primary_extension_slug: persistence, name: Copy with DUMP and RESTORE }
