import { fileFormats, runInTurns, type FileFormat } from '@grafport/formats';
import { DRAWING_OPTIONS, graphicsPlugin, type Drawing } from '@grafport/graphics';
import type { Plugin } from '@grafport/registry';
import { sniffDxf } from './sniff.js';
import { toVersion } from './write/version.js';

const dxfFormat: FileFormat = {
  id: 'dxf',
  extensions: ['.dxf'],
  holds: 'drawing',
  options: {
    unit: DRAWING_OPTIONS.unit,
    strokeFont: DRAWING_OPTIONS.strokeFont,
    dxfVersion: {
      type: 'string',
      description: 'r12 is for old CAM software, and implies --arcs',
      label: 'Version',
      usedBy: 'write',
      choices: ['r2018', 'r12'],
      default: 'r2018',
      check: toVersion,
    },
  },
  outlinesOnly: true,
  keepsLayouts: true,
  async coordinatesFor(drawing) {
    const { coordinatesOf } = await import('./write/coordinates.js');
    return coordinatesOf(drawing as Drawing);
  },
  sniff: sniffDxf,
  async read(bytes, context) {
    const { readDrawing } = await import('./read-drawing.js');
    return readDrawing(bytes, context);
  },
  async write(drawing, context) {
    const { writeDrawing } = await import('./write/write-drawing.js');
    return runInTurns(writeDrawing(drawing as Drawing, context), context);
  },
};

/**
 * Adds the format `dxf`, which reads ASCII and binary files, R12 to R2018, and writes R2018 or R12. Both load on first use.
 *
 * ```ts
 * const { value, warnings } = await read(bytes, { registry: createRegistry(dxfPlugin) });
 * ```
 */
export const dxfPlugin: Plugin = {
  name: '@grafport/format-dxf',
  apiVersion: 1,
  requires: [graphicsPlugin],
  setup(host) {
    host.add(fileFormats, dxfFormat);
  },
};
