packages:
  - packages/*
  - services/*
  - shell/*
  - e2e
  - e2e/remotes

allowBuilds:
  node: true

# scripts/bootstrap.js installs before anything runs.
permissions:
  tsdown:
    skills: false

verifyDepsBeforeRun: false
