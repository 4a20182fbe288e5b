# A workspace of its own, so that installing the repository does not bring Next.js and Astro.
packages:
  - "*"
  # These are in the root workspace, so that they build without them.
  - "!extension"
  - "!playground"

# The examples use this checkout's packages, once they are built.
overrides:
  astro-yamd: link:../packages/astro-yamd
  rehype-yamd: link:../packages/rehype-yamd
  remark-yamd: link:../packages/remark-yamd
  remark-yamd-native: link:../packages/remark-yamd-native

# Astro needs a later Node than the packages do, and its example brings one.
allowBuilds:
  node: true

verifyDepsBeforeRun: install

# Lets `NAME=value command` in a script work on Windows.
shellEmulator: true
