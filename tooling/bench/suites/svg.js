// SVG bytes to pixels, 2000 wide. Parsing is timed; encoding is not.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Resvg } from '@resvg/resvg-js';
import { createDefaultRegistry, fontsFrom, read, render } from 'grafport';
import { measure } from '../measure.js';
import { reportSpeed } from '../report.js';

const FILES = ['map-world.svg', 'flag-rs.svg', 'vpype-7k_lines.svg'];
const WIDTH = 2000;

function contendersFor(bytes, fontFiles = []) {
  const settings = { fitTo: { mode: 'width', value: WIDTH }, font: { loadSystemFonts: false, fontFiles } };
  return {
    async grafport() {
      // resvg-js opens its fonts for each picture too.
      const fonts = fontFiles.map((file) => readFileSync(file));
      const registry = fonts.length > 0 ? createDefaultRegistry().use(await fontsFrom(fonts)) : undefined;
      const bitmap = render((await read(bytes, { registry })).value, { width: WIDTH });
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

/** A plan with 5,000 different labels in three colours. */
function labels() {
  const words = ['Pump', 'Valve', 'Office', 'Tank', 'Filter', 'Motor', 'Shaft'];
  const texts = Array.from({ length: 5000 }, (_, i) => {
    const place = `x="${20 + (i % 40) * 49.3}" y="${12 + Math.floor(i / 40) * 11.9}"`;
    const fill = ['black', 'navy', 'brown'][i % 3];
    return `<text ${place} fill="${fill}" text-anchor="middle">${words[i % words.length]} ${i}</text>`;
  });
  const root = 'xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2000 1500" font-family="Noto Sans" font-size="8"';
  return Buffer.from(`<svg ${root}>${texts.join('\n')}</svg>`);
}

async function compareLabels(corpus) {
  const contenders = contendersFor(labels(), [join(corpus, 'fonts', 'NotoSans-Regular.ttf')]);
  await checkSameWork('5,000 labels', contenders);
  reportSpeed(`5,000 labels to pixels, ${WIDTH} wide`, await measure(contenders), 'resvg-js', 2);
}

/** A field of 5,000 arrows, each with a head and three dots. */
function markers() {
  const arrows = Array.from({ length: 5000 }, (_, i) => {
    const [dx, dy] = [6 * Math.cos(i / 37), 6 * Math.sin(i / 37)].map((step) => step.toFixed(2));
    return `<path d="M${20 + (i % 80) * 24.7} ${20 + Math.floor(i / 80) * 23.3}l${dx} ${dy} ${dy} ${dx} ${dx} ${dy}"/>`;
  });
  const size = 'viewBox="0 0 10 10" refX="5" refY="5"';
  return Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2000 1500">
    <marker id="dot" ${size} markerWidth="4" markerHeight="4"><circle cx="5" cy="5" r="5" fill="teal"/></marker>
    <marker id="head" ${size} markerWidth="7" markerHeight="7" orient="auto"><path d="M0 0L10 5L0 10z"/></marker>
    <g fill="none" stroke="navy" marker-start="url(#dot)" marker-mid="url(#dot)" marker-end="url(#head)">
    ${arrows.join('\n')}</g></svg>`);
}

async function compareMarkers() {
  const contenders = contendersFor(markers());
  await checkSameWork('20,000 markers', contenders);
  reportSpeed(`20,000 markers to pixels, ${WIDTH} wide`, await measure(contenders), 'resvg-js', 2);
}

await compareMarkers();
const corpus = process.env.GRAFPORT_CORPUS;
if (corpus) {
  await compareAll(corpus);
  await compareLabels(corpus);
} else {
  console.log('skipped SVG to pixels: set GRAFPORT_CORPUS to a folder that holds svg/real and fonts');
}
