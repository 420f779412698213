import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import sharp from 'sharp';

/** Runs the JavaScript in the README of each package installed in `project`. The viewer's needs a browser. */
export async function checkExamples(project, names) {
  cpSync(new URL('../../examples/bracket.dxf', import.meta.url), project.at('part.dxf'));
  cpSync(new URL('../../docs/images/dithering.png', import.meta.url), project.at('leaves.png'));
  const create = { width: 96, height: 64, channels: 3, background: 'tomato' };
  await sharp({ create }).withIccProfile('p3').toFile(project.at('photo.jpg'));

  for (const name of names.filter((each) => each !== '@grafport/viewer')) {
    const readme = readFileSync(project.at('node_modules', name, 'README.md'), 'utf8');
    for (const [, code] of readme.matchAll(/^```js\n([^]*?)^```$/gm)) {
      writeFileSync(project.at('example.js'), code);
      await project.run('node', 'example.js').catch((cause) => Promise.reject(new Error(`${name}: ${cause.message}`)));
    }
  }
}
