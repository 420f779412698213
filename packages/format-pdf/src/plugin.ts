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
      options: { margin, background, tolerance },
      async write(drawing, context) {
        const { writePdf } = await import('./write-pdf.js');
        return writePdf(drawing, context);
      },
    });
  },
};
