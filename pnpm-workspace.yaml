packages:
  - apps/*
  - packages/*
  - tooling/*
ignoredBuiltDependencies:
  - esbuild
