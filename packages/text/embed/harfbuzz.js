// Embeds harfbuzzjs's WebAssembly module in src/files/harfbuzz.generated.ts.
// That package's own loader is left out: it imports Node's modules, and fetches the module as soon as it is imported.
import { readFileSync, writeFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';

const binary = readFileSync(new URL(import.meta.resolve('harfbuzzjs/dist/harfbuzz.wasm')));
writeFileSync(
  'src/files/harfbuzz.generated.ts',
  `// HarfBuzz, from harfbuzzjs. See NOTICE.md.
export const HARFBUZZ_SIZE: number = ${binary.length};
export const HARFBUZZ_DEFLATED: string = '${deflateSync(binary).toString('base64')}';
`,
);
