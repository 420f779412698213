// Writes src/**/*.generated.ts, so that the faces and HarfBuzz load under any bundler with no file to fetch.
import { writeFileSync } from 'node:fs';
import './harfbuzz.js';
import { FAMILIES, packFace, STYLES } from './outline-faces.js';
import { packStrokes, SIGNS } from './stroke-face.js';

function write(name, credit, data) {
  const literal = `'${JSON.stringify(data).replace(/['\\]/g, '\\$&')}'`;
  const code = `// ${credit}. See NOTICE.md.\nexport const FACE_JSON: string = ${literal};\n`;
  writeFileSync(`src/faces/${name}.generated.ts`, code);
}

/** The first and last code point of each unbroken run. */
function rangesOf(codes) {
  const all = new Set(codes.map(Number));
  return [...all]
    .sort((a, b) => a - b)
    .flatMap((code) => [-1, 1].filter((step) => !all.has(code + step)).map(() => code));
}

const coverage = {};
for (const family of FAMILIES) {
  const codes = Object.keys(STYLES).flatMap((style) => {
    const face = packFace(family, style);
    write(`${family.toLowerCase()}-${style}`, `${family}, under the SIL Open Font License`, face);
    return Object.keys(face.glyphs);
  });
  coverage[family] = rangesOf(codes);
}
const strokes = packStrokes();
write('strokes', 'In part from the Hershey Fonts', strokes);
coverage.strokes = rangesOf(Object.keys(strokes));
coverage.signs = rangesOf(Array.from(SIGNS, (sign) => sign.codePointAt(0)));

const type = `Record<'${Object.keys(coverage).join("' | '")}', readonly number[]>`;
writeFileSync('src/faces/coverage.generated.ts', `export const COVERAGE: ${type} = ${JSON.stringify(coverage)};\n`);
