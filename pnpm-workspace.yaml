packages:
  - packages/*
  - apps/*
  - tooling/*

# These ship their binaries as packages; their install scripts only check them.
ignoredBuiltDependencies:
  - esbuild
  - sharp

updateNotifier: false
