import { dxfPlugin } from '@grafport/format-dxf';
import { fileFormats, type FileFormat } from '@grafport/formats';
import { createRegistry, type Plugin } from '@grafport/registry';
import { signatureOf } from './signature.js';

let format: FileFormat | undefined;

function createFormat(): FileFormat {
  const dxf = createRegistry(dxfPlugin).get(fileFormats, 'dxf') as FileFormat & Required<Pick<FileFormat, 'read'>>;
  return {
    id: 'dwg',
    extensions: ['.dwg'],
    holds: 'drawing',
    yields: true,
    options: Object.fromEntries(Object.entries(dxf.options ?? {}).filter(([, { usedBy }]) => usedBy !== 'write')),
    sniff: (bytes) => signatureOf(bytes) !== undefined,
    async read(bytes, context) {
      const { dwgToDxf } = await import('./dwg-to-dxf.js');
      return dxf.read(dwgToDxf(bytes, context), context);
    },
  };
}

/**
 * Adds the format `dwg`, which reads R13 to R2018 with the options of `dxf`. The reader loads on first use.
 *
 * ```ts
 * const { value, warnings } = await read(bytes, { registry: createRegistry(dwgPlugin) });
 * ```
 */
export const dwgPlugin: Plugin = {
  name: '@grafport/format-dwg',
  apiVersion: 1,
  requires: [dxfPlugin],
  setup(host) {
    host.add(fileFormats, (format ??= createFormat()));
  },
};
