import { fileFormats } from '@grafport/formats';
import { graphicsPlugin } from '@grafport/graphics';
import { SHEET_OPTIONS } from '@grafport/graphics/internal';
import type { Plugin } from '@grafport/registry';

/** Adds the format `pdf`, which is only written: one page of vectors at 1:1. The writer loads on first use. */
export const pdfPlugin: Plugin = {
  name: '@grafport/format-pdf',
  apiVersion: 1,
  requires: [graphicsPlugin],
  setup(host) {
    host.add(fileFormats, {
      id: 'pdf',
      extensions: ['.pdf'],
      holds: 'drawing',
      options: SHEET_OPTIONS,
      async write(drawing, context) {
        const { writePdf } = await import('./write-pdf.js');
        return writePdf(drawing, context);
      },
    });
  },
};
