import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { CadDocument, DwgWriter, Line, XYZ } from '@node-projects/acad-ts';
import sharp from 'sharp';

function dwgOfLine(x, y) {
  const document = new CadDocument();
  document.entities.add(Object.assign(new Line(), { startPoint: new XYZ(0, 0, 0), endPoint: new XYZ(x, y, 0) }));
  return DwgWriter.writeToBuffer(document);
}

/** Runs the `grafport` command installed in `project`, which also has the HP-GL plugin. */
export async function checkCommand(project, version) {
  const grafport = (...args) => project.run(project.at('node_modules/.bin/grafport'), ...args);
  for (const name of ['bracket.dxf', 'logo.svg']) {
    cpSync(new URL(`../../examples/${name}`, import.meta.url), project.at(name));
  }
  assert.equal(await grafport('--version'), version);

  await grafport('convert', 'bracket.dxf', '-o', 'bracket.png', '--dpi', '300');
  const png = sharp(project.at('bracket.png'));
  const { width, density } = await png.metadata();
  assert.equal(density, 300);
  const millimetres = (width / density) * 25.4;
  assert(millimetres >= 160 && millimetres < 180, `A bracket of 160 mm is on a page of ${millimetres} mm`);
  assert(
    (await png.stats()).channels.some(({ stdev }) => stdev > 1),
    'The picture is blank',
  );

  await grafport('convert', 'bracket.dxf', 'logo.svg', '-o', 'pages', '--to', 'pdf');
  assert.match(readFileSync(project.at('pages', 'logo.pdf'), 'latin1'), /^%PDF/);

  await grafport(...'convert bracket.dxf -o cut.gcode --layers cut --kerf 0.15 --feed 600 --power 900'.split(' '));
  assert.match(readFileSync(project.at('cut.gcode'), 'utf8'), /^G0?[23] /m);

  writeFileSync(project.at('line.dwg'), dwgOfLine(30, 40));
  assert.match(await grafport('info', 'line.dwg', '--json'), /"length": ?50\b/);

  // Two inputs go to the worker pool, where each thread loads the plugin for itself.
  await grafport(
    'convert',
    'bracket.dxf',
    'logo.svg',
    '-o',
    'plots',
    '--to',
    'hpgl',
    '--plugin',
    'grafport-plugin-hpgl',
  );
  for (const name of ['bracket', 'logo']) {
    assert.match(readFileSync(project.at('plots', `${name}.hpgl`), 'utf8'), /^IN;[^]*PD\d+,\d+/);
  }
}
