import { CollectibleValue } from '@grafport/core';
import { converters, fileFormats, read, write } from '@grafport/formats';
import { createRegistry } from '@grafport/registry';
import { rejectionOf } from '@grafport/testing';
import { expect, test } from 'vitest';

class Note extends CollectibleValue {
  typeId = 'test.Note';
  constructor(kind, text) {
    super();
    Object.assign(this, { kind, text });
  }
  toState() {
    return this.text;
  }
}

const bytesOf = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));
const textFormat = (id, holds) => ({
  id,
  holds,
  extensions: [`.${id}`],
  sniff: (bytes) => bytes[0] === id.charCodeAt(0),
  read(bytes, { warn, options }) {
    for (const message of options.warnings ?? []) warn(message);
    return new Note(holds, String.fromCharCode(...bytes));
  },
  write: (note) => bytesOf(note.text),
});
const step = (from, to) => ({ id: `${from}-${to}`, from, to, convert: (note) => new Note(to, `${note.text}>${to}`) });

const registry = createRegistry({
  name: 'test',
  apiVersion: 1,
  setup(host) {
    host.add(fileFormats, textFormat('draw', 'drawing'));
    host.add(fileFormats, textFormat('tex', 'texture'));
    host.add(converters, step('drawing', 'image'));
    host.add(converters, step('image', 'texture'));
  },
});

test('the content picks the format, before the name', async () => {
  expect(await read(bytesOf('d1'), { registry, fileName: 'a.tex' })).toMatchObject({ kind: 'drawing', format: 'draw' });
  expect(await read(bytesOf('??'), { registry, fileName: 'A.TEX' })).toMatchObject({ kind: 'texture', format: 'tex' });
});

test('equal warnings are counted, and their variety is bounded', async () => {
  const warned = async (warnings) => (await read(bytesOf('d'), { registry, options: { warnings } })).warnings;
  expect(await warned(['a', 'b', 'a'])).toEqual([
    { message: 'a', count: 2 },
    { message: 'b', count: 1 },
  ]);
  const many = await warned(Array.from({ length: 1000 }, (_, i) => `Warning ${i}`));
  expect(many.at(-1)).toEqual({ message: 'Further warnings are not listed', count: 800 });
});

test.each([
  ['AC1032\0\0\0', /a DWG file.*save it as DXF/],
  ['\0\0\0\x1cftypavif', /an AVIF file/],
  ['%PDF-1.7', /a PDF file/],
  ['Hello', /not recognised.*draw, tex/],
])('%j is refused as what it is', async (text, message) => {
  const error = await rejectionOf(read(bytesOf(text), { registry }));
  expect([error.code, error.message]).toEqual(['unsupported', expect.stringMatching(message)]);
});

test('a DWG file is named even under another extension or a given format', async () => {
  for (const hint of [{ fileName: 'part.draw' }, { format: 'draw' }]) {
    expect((await rejectionOf(read(bytesOf('AC1015\0\0'), { registry, ...hint }))).message).toContain('DWG');
  }
});

test('an empty or oversized file is refused', async () => {
  expect((await rejectionOf(read(bytesOf(''), { registry }))).message).toBe('The file is empty');
  expect((await rejectionOf(read(bytesOf('d12'), { registry, limits: { maxBytes: 2 } }))).code).toBe('limit');
});

test('write chains converters to reach the kind that the format holds', async () => {
  const { bytes } = await write(new Note('drawing', 'd'), 'tex', { registry });
  expect(String.fromCharCode(...bytes)).toBe('d>image>texture');
  expect((await rejectionOf(write(new Note('texture', 't'), 'draw', { registry }))).code).toBe('unsupported');
  expect((await rejectionOf(write(1, 'gif', { registry }))).code).toBe('unknown-plugin');
});

test('an aborted signal stops the work', async () => {
  const signal = AbortSignal.abort(new Error('Stop'));
  await expect(read(bytesOf('d'), { registry, signal })).rejects.toThrow('Stop');
  await expect(write(new Note('drawing', 'd'), 'draw', { registry, signal })).rejects.toThrow('Stop');
});

test('a converter that keeps the kind runs on the way, and an option reaches only the first that declares it', async () => {
  const options = { mark: { type: 'string', description: 'a mark' } };
  const marking = (kind) => ({
    id: `mark-${kind}`,
    from: kind,
    to: kind,
    options,
    convert: (note, context) => new Note(kind, `${note.text}(${context.options.mark ?? ''})`),
  });
  const marked = createRegistry({
    name: 'marks',
    apiVersion: 1,
    setup(host) {
      host.add(fileFormats, textFormat('tex', 'texture'));
      for (const converter of [step('image', 'texture'), marking('texture'), marking('image'), marking('drawing')])
        host.add(converters, converter);
    },
  });
  const { bytes } = await write(new Note('image', 'a'), 'tex', { registry: marked, options: { mark: '!' } });
  expect(String.fromCharCode(...bytes)).toBe('a(!)>texture()');
});
