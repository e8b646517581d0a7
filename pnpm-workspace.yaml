packages:
  - packages/*

# Lets any script be the first command on a fresh clone.
verifyDepsBeforeRun: install

allowBuilds:
  esbuild: false
