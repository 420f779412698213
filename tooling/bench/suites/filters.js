// Drop shadows from SVG bytes to pixels, and how the time of a blur and a dilation depends on the radius.
import { Resvg } from '@resvg/resvg-js';
import { applyFilter, Bitmap, read, render } from 'grafport';
import { measure } from '../measure.js';
import { seededRandom } from '../random.js';
import { reportCeiling, reportSpeed } from '../report.js';

const SHADOWS = {
  feDropShadow: '<feDropShadow dx="3" dy="4" stdDeviation="4" flood-opacity="0.5"/>',
  'blur, offset and merge':
    '<feGaussianBlur in="SourceAlpha" stdDeviation="4"/><feOffset dx="3" dy="4"/>' +
    '<feMerge><feMergeNode/><feMergeNode in="SourceGraphic"/></feMerge>',
};

/** 500 boxes and discs, from 50 to 130 pixels across, each with a shadow. */
function page(shadow) {
  const random = seededRandom(1);
  const shapes = Array.from({ length: 500 }, (_, i) => {
    const [x, y, size] = [20 + random() * 1820, 20 + random() * 1320, 50 + random() * 80];
    const style = `fill="hsl(${Math.floor(random() * 360)},70%,60%)" stroke="#333" filter="url(#shadow)"`;
    return i % 2
      ? `<rect x="${x}" y="${y}" width="${size}" height="${size * 0.7}" rx="6" ${style}/>`
      : `<circle cx="${x + size / 2}" cy="${y + size / 2}" r="${size / 2}" ${style}/>`;
  });
  const filter = `<filter id="shadow" x="-30%" y="-30%" width="160%" height="160%">${shadow}</filter>`;
  return Buffer.from(
    `<svg xmlns="http://www.w3.org/2000/svg" width="2000" height="1500">${filter}${shapes.join('\n')}</svg>`,
  );
}

/** Throws unless the two pictures have nearly the same alpha. */
function checkSameWork(work, ours, theirs) {
  let error = 0;
  for (let i = 3; i < ours.length; i += 4) error += Math.abs(ours[i] - theirs[i]) / (ours.length / 4);
  if (!(error < 2)) throw new Error(`${work}: alpha differs from that of resvg-js by ${error} on average`);
}

async function compareRadii(name, primitiveOf) {
  const random = seededRandom(2);
  const data = Uint8Array.from({ length: 4 * 1024 * 1024 }, () => random() * 256);
  const image = new Bitmap({ width: 1024, height: 1024, data });
  const radii = [2, 20, 200, 2000, 1e9];
  const times = await measure(
    Object.fromEntries(radii.map((radius) => [radius, () => applyFilter(image, [primitiveOf([radius, radius])])])),
  );
  const detail = radii.map((radius) => `${radius}: ${times[radius].toFixed(1)} ms`).join(', ');
  reportCeiling(
    `${name} of 1024², the slowest radius against the least`,
    detail,
    Math.max(...Object.values(times)) / times[2],
    1.5,
  );
}

await compareRadii('A blur', (deviation) => ({ type: 'blur', deviation }));
await compareRadii('A dilation', (radius) => ({ type: 'dilate', radius }));

for (const [name, shadow] of Object.entries(SHADOWS)) {
  const bytes = page(shadow);
  const contenders = {
    grafport: async () => render((await read(bytes)).value, { width: 2000 }),
    'resvg-js': () => new Resvg(bytes, { font: { loadSystemFonts: false } }).render(),
  };
  const work = `500 shadows by ${name}`;
  checkSameWork(work, (await contenders.grafport()).data, contenders['resvg-js']().pixels);
  reportSpeed(work, await measure(contenders), 'resvg-js', 2);
}
