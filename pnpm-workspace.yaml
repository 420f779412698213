packages:
  - packages/*
  - apps/*
  - tooling/*
  - examples/*

# These ship their binaries as packages; their install scripts only check them.
ignoredBuiltDependencies:
  - esbuild
  - msgpackr-extract
  - sharp

updateNotifier: false
