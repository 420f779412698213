import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import * as sources from 'grafport';

test('the built package exports the names that its sources do', () => {
  const program = "console.log(Object.keys(await import('grafport')).join())";
  const cwd = fileURLToPath(new URL('../../../apps/cli', import.meta.url));
  const output = execFileSync(process.execPath, ['--input-type=module'], { input: program, cwd });
  expect(output.toString().trim().split(',').sort()).toEqual(Object.keys(sources).sort());
});

test.each([
  ["import { unitsPerInch } from 'grafport'; console.log(unitsPerInch('mm'))", '25.4'],
  ["import { Curve } from 'grafport'; console.log(Curve.bezier([0, 0], [3, 4]).arcLength())", '5'],
])('a program runs when it is bundled into one file: %s', async (contents, printed) => {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('../../../apps/cli', import.meta.url)) },
    bundle: true,
    format: 'esm',
    write: false,
    logLevel: 'error',
    // Without the repository's path mapping, so that the built packages are bundled as a user's would be.
    tsconfigRaw: {},
  });
  const output = execFileSync(process.execPath, ['--input-type=module'], { input: outputFiles[0].text });
  expect(output.toString().trim()).toBe(printed);
});

test('a bundle has the code for areas only if it needs it', async () => {
  const hasAreas = async (name) => {
    const { outputFiles } = await build({
      stdin: {
        contents: `export { ${name} } from 'grafport'`,
        resolveDir: fileURLToPath(new URL('../../../apps/cli', import.meta.url)),
      },
      bundle: true,
      format: 'esm',
      write: false,
      logLevel: 'error',
      tsconfigRaw: {},
    });
    return outputFiles[0].text.includes('function clipCurve');
  };
  expect([await hasAreas('Curve'), await hasAreas('Bitmap'), await hasAreas('Drawing')]).toEqual([false, false, true]);
});
