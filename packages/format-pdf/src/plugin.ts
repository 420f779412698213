import { checkArgument } from '@grafport/core';
import { fileFormats } from '@grafport/formats';
import { DRAWING_OPTIONS, graphicsPlugin } from '@grafport/graphics';
import type { Plugin } from '@grafport/registry';

/** Adds the format `pdf`, which is only written: pages of vectors at 1:1. The writer loads on first use. */
export const pdfPlugin: Plugin = {
  name: '@grafport/format-pdf',
  apiVersion: 1,
  requires: [graphicsPlugin],
  setup(host) {
    const { margin, background, tolerance } = DRAWING_OPTIONS;
    host.add(fileFormats, {
      id: 'pdf',
      extensions: ['.pdf'],
      holds: 'drawing',
      hasPages: true,
      options: {
        margin,
        background,
        tolerance,
        quality: {
          type: 'number',
          description: 'of the opaque images in a PDF or SVG, which then become JPEG',
          usedBy: 'write',
          yields: true,
          check: (value) => checkArgument.range('quality', value, 1, 100),
        },
      },
      async write(drawing, context) {
        const { writePdf } = await import('./write-pdf.js');
        return writePdf(drawing, context);
      },
    });
  },
};
