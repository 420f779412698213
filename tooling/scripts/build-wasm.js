// Compiles a package's assembly/index.ts to WebAssembly and embeds it in src/wasm.generated.ts.
// Embedded, it loads synchronously in Node and under any bundler, with no file to fetch.
import { existsSync, writeFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';

const SOURCE = 'assembly/index.ts';

if (existsSync(SOURCE)) {
  // The optimizer is itself WebAssembly, and runs too briefly to repay what V8 would spend on optimizing it.
  setFlagsFromString('--no-wasm-dynamic-tiering');
  setFlagsFromString('--no-wasm-tier-up');
  const { default: asc } = await import('assemblyscript/asc');
  const options = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--noAssert', '--use', 'abort='];
  // This warning is about v128 in a module's exports, but is given for what one file exports to another.
  options.push('--disableWarning', '112');
  // For profiles that name the functions.
  if (process.env.GRAFPORT_WASM_NAMES) options.push('--debug');
  let binary;
  const { error } = await asc.main([SOURCE, '--outFile', 'module.wasm', ...options], {
    stderr: process.stderr,
    writeFile: (_name, contents) => (binary = contents),
  });
  if (error) throw error;
  writeFileSync(
    'src/wasm.generated.ts',
    `// Built from ${SOURCE}.\nexport const WASM_BASE64: string = '${Buffer.from(binary).toString('base64')}';\n`,
  );
}
