packages:
  - packages/*
  - bench
  - fuzz
  - editors/vscode
  - examples/extension
  - examples/playground

# Manifests use plain version ranges, not `workspace:` or `catalog:`, because npm has to read them when it
# installs this repository from a git URL.
linkWorkspacePackages: true

# A script installs what it needs first, so one command does all the set-up.
verifyDepsBeforeRun: install
