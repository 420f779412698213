// The shortest way from an SVG file to a PNG file with resvg-js. It is CommonJS, which Node starts sooner.
const { readFileSync, writeFileSync } = require('node:fs');
const { Resvg } = require('@resvg/resvg-js');

const [input, output, width] = process.argv.slice(2);
const settings = { fitTo: { mode: 'width', value: Number(width) }, font: { loadSystemFonts: false } };
writeFileSync(output, new Resvg(readFileSync(input), settings).render().asPng());
