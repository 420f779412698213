// Embeds the modules of @jsquash/webp in src/libwebp, so that they load under any bundler with no file to fetch.
// That package's own loader is left out: it defines a global ImageData, and makes bundlers copy the wasm files.
// The modules' imports and exports have minified names, which the loader's text explains.
import { readFileSync, writeFileSync } from 'node:fs';

const fileOf = (path) => readFileSync(new URL(import.meta.resolve(`@jsquash/webp/codec/${path}`)));

function embed(name, path) {
  const loader = fileOf(`${path}.js`).toString();
  const imported = /var wasmImports=\{(.*?)\}/.exec(loader)[1].matchAll(/"(\w+)":_*(\w+)/g);
  const exported = (before) => new RegExp(`\\b${before}=Module\\["asm"\\]\\["(\\w+)"\\]`).exec(loader)[1];
  const binary = {
    imports: Object.fromEntries([...imported].map(([, short, full]) => [short, full])),
    exports: {
      memory: exported('wasmMemory'),
      table: exported('wasmTable'),
      start: exported('___wasm_call_ctors'),
      malloc: exported('_malloc'),
    },
    base64: fileOf(`${path}.wasm`).toString('base64'),
  };
  writeFileSync(
    `src/libwebp/${name}.generated.ts`,
    `// libwebp, from @jsquash/webp. See NOTICE.md.
import type { Binary } from './instance.js';
export const ${name.toUpperCase()}: Binary = ${JSON.stringify(binary)};\n`,
  );
}

embed('decoder', 'dec/webp_dec');
embed('encoder', 'enc/webp_enc_simd');
