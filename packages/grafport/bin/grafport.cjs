#!/usr/bin/env node
// The command is built from apps/cli. This file exists before the build, when a workspace's commands are linked.
require('../dist/command/main.cjs');
