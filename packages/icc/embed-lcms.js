// Embeds lcms-wasm's module in src/lcms.generated.ts, so that it loads under any bundler with no file to fetch.
// That package's own loader is left out: it imports Node's modules, prints to the console and defines globals.
import { readFileSync, writeFileSync } from 'node:fs';

const binary = readFileSync(new URL(import.meta.resolve('lcms-wasm/dist/lcms.wasm')));
writeFileSync(
  'src/lcms.generated.ts',
  `// Little CMS, from lcms-wasm. See NOTICE.md.\nexport const LCMS_BASE64: string = '${binary.toString('base64')}';\n`,
);
