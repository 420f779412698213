import { colorMatchers, imagingPlugin } from '@grafport/imaging';
import type { Plugin } from '@grafport/registry';

/** Adds the colour matcher `lcms`. Little CMS is loaded when the first image with a profile needs it. */
export const iccPlugin: Plugin = {
  name: '@grafport/icc',
  apiVersion: 1,
  requires: [imagingPlugin],
  setup(host) {
    host.add(colorMatchers, {
      id: 'lcms',
      async load() {
        const { loadEngine, transformToSrgb } = await import('./matcher.js');
        const engine = await loadEngine();
        return { toSrgb: (profile: Uint8Array) => transformToSrgb(engine, profile) };
      },
    });
  },
};
