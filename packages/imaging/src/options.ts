import { checkInteger } from '@grafport/core/internal';
import { parseBackground } from './background.js';
import { parseResolution } from './resolution.js';

// The declarations of options that mean the same for an image and for a drawing that becomes one.

export const backgroundOption = {
  type: 'string',
  description: 'a CSS colour, or "none"; by default the input’s own',
  usedBy: 'write',
  group: 'Page',
  check: parseBackground,
} as const;

const alternatives = ['maxSize', 'scale'];

export const sizeOptions = {
  dpi: {
    type: 'string',
    description: 'pixels to the inch, such as 300 or 204x98',
    label: 'Resolution',
    alternatives,
    check: parseResolution,
  },
  width: {
    type: 'number',
    description: 'width in pixels',
    alternatives,
    check: (value: unknown) => checkInteger('width', value, 1),
  },
  height: {
    type: 'number',
    description: 'height in pixels',
    alternatives,
    check: (value: unknown) => checkInteger('height', value, 1),
  },
} as const;
