import { stageOf } from '@grafport/core';
import { dxfPlugin } from '@grafport/format-dxf';
import { fileFormats, runInTurns, type FileFormat } from '@grafport/formats';
import { createRegistry, type Plugin } from '@grafport/registry';
import { signatureOf } from './signature.js';

/** Decoding takes about this share of the time, and reading the DXF the rest. */
const DECODED = 0.7;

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
      const asDxf = await runInTurns(stageOf(dwgToDxf(bytes, context), 0, DECODED), context);
      return dxf.read(asDxf, { ...context, progress: (share) => context.progress?.(DECODED + share * (1 - DECODED)) });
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
