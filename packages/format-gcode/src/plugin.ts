import { cuttingPlugin } from '@grafport/cutting';
import { fileFormats, steps, type FileFormat } from '@grafport/formats';
import type { Drawing } from '@grafport/graphics';
import { imageIoPlugin } from '@grafport/image-io';
import type { Plugin } from '@grafport/registry';
import { coordinatesOf, pageAtOrigin } from './coordinates.js';
import { checkJob, gcodeOptions } from './options.js';

/** Adds the format `gcode`, which is only written: programs for grbl and LinuxCNC. The writer loads on first use. */
export const gcodePlugin: Plugin = {
  name: '@grafport/format-gcode',
  apiVersion: 1,
  requires: [cuttingPlugin, imageIoPlugin],
  setup(host) {
    const gcode: FileFormat = {
      id: 'gcode',
      extensions: ['.gcode', '.nc', '.ngc'],
      holds: 'drawing',
      yields: true,
      outlinesOnly: true,
      implies: { join: '0.01mm', arcs: '0.01mm', splitDashes: true, sort: true },
      options: gcodeOptions(),
      checkOptions: checkJob,
      coordinatesFor: (drawing) => coordinatesOf(drawing as Drawing),
      async write(drawing, context) {
        const { writeGcode } = await import('./write-gcode.js');
        return writeGcode(drawing as Drawing, context);
      },
    };
    host.add(fileFormats, gcode);
    host.add(steps, {
      id: 'gcode-origin',
      kind: 'drawing',
      phase: 'place',
      options: {},
      yields: true,
      runsFor: (format) => format.write === gcode.write,
      run: (drawing, { options }) => (options.origin ? drawing : pageAtOrigin(drawing as Drawing)),
    });
  },
};
