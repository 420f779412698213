// SVG bytes to pixels, 2000 wide. Parsing is timed; encoding is not.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Resvg } from '@resvg/resvg-js';
import { read, render } from 'grafport';
import { measure } from '../measure.js';
import { reportSpeed } from '../report.js';

const FILES = ['map-world.svg', 'flag-rs.svg', 'vpype-7k_lines.svg'];
const WIDTH = 2000;

function contendersFor(bytes) {
  const settings = { fitTo: { mode: 'width', value: WIDTH }, font: { loadSystemFonts: false } };
  return {
    async grafport() {
      const bitmap = render((await read(bytes)).value, { width: WIDTH });
      return () => bitmap.data;
    },
    'resvg-js'() {
      const image = new Resvg(bytes, settings).render();
      return () => image.pixels;
    },
  };
}

function totalAlpha(pixels) {
  let sum = 0;
  for (let i = 3; i < pixels.length; i += 4) sum += pixels[i];
  return sum;
}

/** Throws unless both make the same size of image with about the same ink. resvg draws thin lines too faintly. */
async function checkSameWork(file, contenders) {
  const ours = (await contenders.grafport())();
  const theirs = contenders['resvg-js']()();
  const ratio = totalAlpha(theirs) / totalAlpha(ours);
  if (ours.length !== theirs.length || !(Math.abs(ratio - 1) < 0.15)) {
    throw new Error(`${file}: resvg-js gave ${theirs.length} bytes for ${ours.length}, with ${ratio} times the ink`);
  }
}

async function compareAll(corpus) {
  const means = { grafport: 1, 'resvg-js': 1 };
  for (const file of FILES) {
    const contenders = contendersFor(readFileSync(join(corpus, 'svg', 'real', file)));
    await checkSameWork(file, contenders);
    const times = await measure(contenders);
    reportSpeed(`${file} to pixels, ${WIDTH} wide`, times, 'resvg-js', 1);
    for (const name of Object.keys(means)) means[name] *= times[name] ** (1 / FILES.length);
  }
  reportSpeed('SVG to pixels, geometric mean', means, 'resvg-js', 1.5);
}

if (process.env.GRAFPORT_CORPUS) await compareAll(process.env.GRAFPORT_CORPUS);
else console.log('skipped SVG to pixels: set GRAFPORT_CORPUS to a folder that holds svg/real');
