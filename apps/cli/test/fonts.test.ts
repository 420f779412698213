import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, expect, it } from 'vitest';
import { catalogPath, fontFolders } from '../src/fonts/folders.js';
import { inRepository, sandbox } from './sandbox.js';

const opentype = createRequire(inRepository('packages/text/'))('opentype.js');

/** A font in which each character is a bar of this many thousandths of an em. */
function barFont(familyName, characters, width, more = {}) {
  const glyphOf = (name, unicode) => {
    const path = new opentype.Path();
    path.moveTo(0, 0);
    for (const [x, y] of [[width, 0], [width, 700], [0, 700]]) path.lineTo(x, y); // prettier-ignore
    path.close();
    return new opentype.Glyph({ name, unicode, advanceWidth: 1000, path });
  };
  const glyphs = [glyphOf('.notdef'), ...Array.from(characters, (sign, at) => glyphOf(`g${at}`, sign.codePointAt(0)))];
  const font = new opentype.Font({
    familyName,
    styleName: 'Regular',
    unitsPerEm: 1000,
    ascender: 800,
    descender: -200,
    glyphs,
    ...more,
  });
  return Buffer.from(font.toArrayBuffer());
}

const label = (family, text = 'H', more = '') =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="200mm" height="200mm" viewBox="0 0 200 200"><text y="100" font-size="100" font-family="${family}" ${more}>${text}</text></svg>`;

/** The width of the text in millimetres, and the warnings. */
function measure({ run }, args) {
  const { out, err, status } = run(`info ${args} --outline-text --json`);
  expect(status, err).toBe(0);
  const { bounds, warnings } = JSON.parse(out);
  return [Number((bounds[2] - bounds[0]).toFixed(3)), ...warnings.map(({ message }) => message)];
}

const PRIVATE = '\uf8f0';

describe('--font', () => {
  const files = {
    'a.svg': label('Bar'),
    'b.svg': label('Arial', PRIVATE),
    'fonts/deep/bar.OTF': barFont('Bar', `H${PRIVATE}`, 300),
  };

  it('takes a file or a folder, for a family or for a character', () => {
    const box = sandbox(files);
    expect(measure(box, 'a.svg')[1]).toMatch(/"Bar" is missing.*--font/);
    expect(measure(box, 'a.svg --font fonts/deep/bar.OTF')).toEqual([30]);
    expect(measure(box, 'b.svg --font fonts --font fonts/deep/bar.OTF')).toEqual([30]);
  });

  it('reaches the threads of a batch', () => {
    expect(sandbox(files).run('convert a.svg b.svg -o out/ --to pdf --strict --font fonts').status).toBe(0);
  });

  it('answers to its file’s name', () => {
    expect(
      measure(
        sandbox({ 'a.svg': label('bar_v2'), 'Bar_v2.otf': barFont('Other', 'H', 200) }),
        'a.svg --font Bar_v2.otf',
      ),
    ).toEqual([20]);
  });

  it.each([
    ['cut.otf', /Cannot use the font cut.otf: /],
    ['gone.ttf', /Cannot use the font gone.ttf: there is no such file/],
    ['empty', /holds no TTF/],
  ])('refuses %s, and writes nothing', (path, message) => {
    const { run, list } = sandbox({
      'a.svg': label('Bar'),
      'cut.otf': barFont('Bar', 'H', 300).subarray(0, 300),
      'empty/a.txt': '',
    });
    const { status, err } = run(`convert a.svg -o a.png --font ${path}`);
    expect([status, list().includes('a.png')]).toEqual([2, false]);
    expect(err).toMatch(message);
  });

  it('gives way to a plugin’s option of that name', () => {
    const plugin = `import { fileFormats } from ${JSON.stringify(inRepository('packages/formats/dist/index.js'))};
      const format = { id: 'own', extensions: ['.own'], holds: 'drawing', options: { font: { type: 'string', description: 'a font' } },
        write: (_, { options }) => new TextEncoder().encode(options.font) };
      export default { name: 'own', apiVersion: 1, setup: (host) => host.add(fileFormats, format) };`;
    const { run, read } = sandbox({ 'a.svg': label('Arial'), 'own.mjs': plugin });
    expect(run('convert a.svg -o a.own --plugin ./own.mjs --font Futura').status).toBe(0);
    expect(String(read('a.own'))).toBe('Futura');
  });
});

describe.runIf(process.platform === 'linux')('the system’s fonts', () => {
  const sound = barFont('Bar Sans', `H${PRIVATE}`, 300);
  const files = { 'a.svg': label('bar sans'), 'b.svg': label('Arial', PRIVATE), 'home/.fonts/x/z.otf': sound };

  it('supply a family or a character, unless they are turned off', () => {
    const box = sandbox(files);
    expect(measure(box, 'a.svg')).toEqual([30]);
    expect(measure(box, 'b.svg')).toEqual([30]);
    expect(measure(box, 'a.svg --no-system-fonts')[1]).toMatch(/"bar sans" is missing/);
    expect(measure(box, 'b.svg --no-system-fonts')[1]).toMatch(/U\+F8F0/);
  });

  it('are matched by weight', () => {
    const heavy = barFont('Bar Sans', 'H', 500, { styleName: 'Bold', weightClass: 700 });
    const box = sandbox({
      ...files,
      'bold.svg': label('Bar Sans', 'H', 'font-weight="600"'),
      'home/.fonts/heavy.otf': heavy,
    });
    expect([...measure(box, 'bold.svg'), ...measure(box, 'a.svg')]).toEqual([50, 30]);
  });

  it('are not looked at for a bundled family', () => {
    const box = sandbox({ ...files, 'c.svg': label('Times New Roman', 'Hé') });
    expect(measure(box, 'c.svg')).toHaveLength(1);
    expect(box.list('home')).toEqual(['.fonts']);
  });

  it('are never found by a path', () => {
    const box = sandbox({ ...files, 'z.otf': sound });
    writeFileSync(box.path('path.svg'), label(box.path('z.otf')));
    expect(measure(box, 'path.svg')[1]).toMatch(/is missing/);
  });

  it('pass over damaged files and circles of links', () => {
    const broken = Buffer.from(sound);
    broken.write('maxq', broken.indexOf('maxp'));
    const box = sandbox({
      ...files,
      'home/.fonts/a.otf': sound.subarray(0, 400),
      'home/.fonts/b.ttf': 'text',
      'home/.fonts/c.otf': broken,
    });
    symlinkSync('..', box.path('home/.fonts/x/up'));
    expect([...measure(box, 'a.svg'), ...measure(box, 'b.svg')]).toEqual([30, 30]);
  });

  it('are listed anew when one is installed, or the list is damaged', () => {
    const box = sandbox({ ...files, 'new.svg': label('New') });
    expect(measure(box, 'new.svg')).toHaveLength(2);
    mkdirSync(box.path('home/.fonts/x/y'));
    writeFileSync(box.path('home/.fonts/x/y/n.otf'), barFont('New', 'H', 100));
    expect(measure(box, 'new.svg')).toEqual([10]);
    const list = box.path('home/.cache/grafport/fonts.json');
    writeFileSync(list, readFileSync(list).subarray(0, 100));
    expect(measure(box, 'new.svg')).toEqual([10]);
  });
});

it('knows the font folders of Windows and macOS', () => {
  const windows = { WINDIR: 'D:\\Win', LOCALAPPDATA: 'D:\\Local' };
  expect(fontFolders('win32', windows, '')).toEqual(['D:\\Local\\Microsoft\\Windows\\Fonts', 'D:\\Win\\Fonts']);
  expect(fontFolders('darwin', {}, '/Users/u')).toEqual([
    '/Users/u/Library/Fonts',
    '/Library/Fonts',
    '/System/Library/Fonts',
  ]);
  expect(catalogPath('darwin', {}, '/Users/u')).toBe('/Users/u/Library/Caches/grafport/fonts.json');
});
