import { graphicsPlugin } from '@grafport/graphics';
import type { Plugin } from '@grafport/registry';

/** Adds the steps for machines. Each loads its code on first use. */
export const cuttingPlugin: Plugin = {
  name: '@grafport/cutting',
  apiVersion: 1,
  requires: [graphicsPlugin],
  setup() {},
};
