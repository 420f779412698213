import { describe, expect, it } from 'vitest';
import { ascii, binary, entities, file, header, layer, line, open, rawBytes, tables, type Tags } from './build-dxf.js';

function fileWithLayer(name: string, codePage: string, version = 'AC1015'): Tags {
  return file(header(9, '$ACADVER', 1, version, 9, '$DWGCODEPAGE', 3, codePage), entities(line(1, 8, name)));
}

describe('layer names', () => {
  it.each([
    ['ANSI_1252', 'Ma\xdfe \x80\x9c', 'Maße €œ'],
    ['UNDEFINED', 'caf\xe9', 'café'],
    ['ansi_1251', '\xd1\xeb\xee\xe9', 'Слой'],
    ['ANSI_1250', '\x8a\xf8', 'Šř'],
    ['DOS850', 'Gr\x94\xe1e \x9d', 'Größe Ø'],
    ['dos437', '\x81\xe3', 'üπ'],
    ['DOS852', '\x9d\xa2d\xab', 'Łódź'],
    ['DOS866', '\x91\xab\xae\xa9', 'Слой'],
    ['ISO8859-2', '\xa3', 'Ł'],
    ['MAC-ROMAN', 'caf\x8e', 'café'],
    ['ANSI_932', '\x95\x5cU+0041', '表U+0041'],
    ['ANSI_936', '\xcd\xbc\xb2\xe3', '图层'],
    ['ANSI_936', 'A-\xc7\xbd', 'A-墙'],
    ['ANSI_949', '\xb5\xb5\xb8\xe9', '도면'],
    ['ANSI_950', '\xb9\xcf\xbc\x68', '圖層'],
    ['ANSI_1252', '\\U+00C4\\u+4e2d\\U+D83D\\U+DE00 \\U+12', 'Ä中😀 \\U+12'],
    ['ANSI_1252', '\\M+1955C\\M+5CDBC', '表图'],
  ])('are read from %s: %j', async (codePage, stored, name) => {
    const { layers, warnings } = await open(rawBytes(fileWithLayer(stored, codePage)));
    expect(layers).toEqual([name]);
    expect(warnings).toEqual([]);
  });

  it.each(['图层', '墙', 'Größe', 'Слой'])(
    'are UTF-8 where the file holds that and says otherwise: %s',
    async (name) => {
      for (const codePage of ['ANSI_936', 'ANSI_1252']) {
        expect((await open(fileWithLayer(name, codePage))).layers).toEqual([name]);
        expect((await open(binary(fileWithLayer(name, codePage), 2))).layers).toEqual([name]);
      }
    },
  );

  it('are UTF-8 from R2007 on, unless they cannot be', async () => {
    expect((await open(ascii(fileWithLayer('Ø', 'ANSI_936', 'AC1021')))).layers).toEqual(['Ø']);
    expect((await open(ascii(fileWithLayer('a\ufffd', 'ANSI_1252', 'AC1021')))).layers).toEqual(['a\ufffd']);
    expect((await open(rawBytes(fileWithLayer('\xd8', 'ANSI_1252', 'AC1021')))).layers).toEqual(['Ø']);
  });

  it('warn of an unknown code page only if it matters', async () => {
    expect((await open(rawBytes(fileWithLayer('plain', 'EBCDIC')))).warnings).toEqual([]);
    expect((await open(rawBytes(fileWithLayer('\xd8', 'EBCDIC')))).warnings[0].message).toContain(
      '"EBCDIC" is not known',
    );
  });

  it('match however they are spelled', async () => {
    const { layers } = await open(file(tables(layer('Äußeres')), entities(line(1, 8, '\\U+00E4ußERES'))));
    expect(layers).toEqual(['Äußeres']);
  });

  it('stay apart however many there are', async () => {
    const names = Array.from({ length: 3000 }, (_, index) => `L${index}`);
    expect((await open(file(entities(...names.map((name) => line(1, 8, name)))))).layers).toEqual(names);
  });
});
