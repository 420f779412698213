import type { Unit } from '@grafport/core';
import { parseBackground } from './background.js';
import { parseResolution } from './resolution.js';
import { toSide } from './wanted-size.js';

// The declarations of options that mean the same for an image and for a drawing that becomes one.

export const backgroundOption = {
  type: 'string',
  description: 'a CSS colour, or "none"; by default the input’s own',
  usedBy: 'write',
  group: 'Page',
  check: parseBackground,
} as const;

const alternatives = ['maxSize', 'paper', 'scale'];

const sideOption = (name: string) =>
  ({
    type: 'length',
    countsPixels: true,
    description: `${name} in pixels, or in print, such as 100mm`,
    alternatives,
    check: (value: unknown, context?: { readonly unit?: Unit | undefined }) =>
      toSide(name, value as number, context?.unit),
  }) as const;

export const sizeOptions = {
  dpi: {
    type: 'string',
    description: 'pixels to the inch, such as 300 or 204x98',
    label: 'Resolution',
    alternatives,
    check: parseResolution,
  },
  width: /* @__PURE__ */ sideOption('width'),
  height: /* @__PURE__ */ sideOption('height'),
} as const;
