import { gzipSync } from 'node:zlib';
import { rejectionOf } from '@grafport/testing';
import { describe, expect, it } from 'vitest';
import { sniffSvg } from '../../src/sniff.js';
import { NAMESPACES, open, svg } from './reading.js';

const BODY = '<g data-layer="Größe"><path d="M0 0\nL3 4" stroke="red"/></g>';
const CLEAN = svg(BODY);
const times = (count: number, make: (i: number) => string): string =>
  Array.from({ length: count }, (_, i) => make(i)).join('');

describe('a file reads like the clean one', () => {
  it.each<[string, string | Uint8Array]>([
    ['with a byte-order mark', `\ufeff${CLEAN}`],
    ['in UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
    ['in big-endian UTF-16 without a mark', Buffer.from(CLEAN, 'utf16le').swap16()],
    ['in Latin-1', Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${CLEAN}`, 'latin1')],
    ['in Latin-1 that does not say so', Buffer.from(CLEAN, 'latin1')],
    ['with CRLF and padding', `\r\n <!-- <html> -->${CLEAN.replaceAll('\n', '\r\n')}\0\0\x1a`],
    ['after a long comment', `<!--${'licence '.repeat(5000)}-->${CLEAN}`],
    ['compressed', gzipSync(CLEAN)],
    ['without a namespace', CLEAN.replace(NAMESPACES, '')],
    ['with a prefix', CLEAN.replace(/<(\/?)/g, '<$1s:').replace('xmlns=', 'xmlns:s=')],
    [
      'with entities',
      `<!DOCTYPE svg PUBLIC "a>" "b" [<!-- it's --><!ENTITY ns "http://www.w3.org/2000/svg"><!ENTITY c "r&#101;d">
        <!ENTITY body '${BODY.replace('red', '&c;')}'>]><svg xmlns="&ns;" viewBox="0 0 200 100">&body;</svg>`,
    ],
  ])('%s', async (_, file) => {
    const { drawing, warnings } = await open(file);
    expect(drawing.layers[0].name).toBe('Größe');
    expect(drawing.equals((await open(CLEAN)).drawing)).toBe(true);
    expect(warnings).toEqual([]);
  });
});

it('is not recognised in a web page or in other text', () => {
  for (const text of [`<html>${CLEAN}</html>`, `0\nSECTION ${CLEAN}`, '<svgx/>', '']) {
    expect(sniffSvg(new TextEncoder().encode(text))).toBe(false);
  }
});

describe('refusals', () => {
  const entities = times(9, (i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(10)}">`);
  const uses = times(12, (i) => `<g id="u${i + 1}">${times(10, (k) => `<use href="#u${i}" fill="#00${k}"/>`)}</g>`);
  const clips = times(
    12,
    (i) => `<clipPath id="c${i + 1}">${`<circle r="1" clip-path="url(#c${i})"/>`.repeat(10)}</clipPath>`,
  );

  it.each([
    ['entities that multiply', `<!DOCTYPE svg [<!ENTITY e0 "lol">${entities}]>${svg('&e9;')}`, 'limit', /entities/],
    ['an entity in itself', `<!DOCTYPE svg [<!ENTITY a "&a;">]>${svg('&a;')}`, 'corrupt', /refers to itself/],
    ['uses that multiply', svg(`<defs><circle id="u0" r="1"/>${uses}</defs><use href="#u12"/>`), 'limit', /maxItems/],
    ['clips that multiply', svg(`${clips}<circle r="1" clip-path="url(#c12)"/>`), 'limit', /maxItems/],
    ['deep nesting', svg('<g>'.repeat(100_000) + '</g>'.repeat(100_000)), 'limit', /maxDepth/],
    ['a long chain of uses', svg(times(5000, (i) => `<use id="u${i + 1}" href="#u${i}"/>`)), 'limit', /maxDepth/],
    ['tags that do not match', svg('\n\n<g></a>'), 'corrupt', /line 3/],
  ])('of %s', async (_, file, code, message) => {
    const error = await rejectionOf(open(file));
    expect(error.code).toBe(code);
    expect(error.message).toMatch(message);
  });

  it('of uses that each restyle their target, sooner than of those that share it', async () => {
    const file = svg(`<defs><circle id="u0" r="1"/>${uses}</defs><use href="#u4"/>`);
    const limits = { maxItems: 20_000 };
    expect((await rejectionOf(open(file, { limits }))).message).toMatch(/^Styling each use.*maxItems/);
    expect((await open(file.replace(/fill="#\d+"/g, ''), { limits })).drawing.itemCount).toBe(10_000);
  });

  it('of a file that is cut anywhere', async () => {
    for (let length = 5; length < CLEAN.length; length++) {
      expect((await rejectionOf(open(CLEAN.slice(0, length)))).message).toMatch(/cut short/);
    }
  });

  it('of a file that unpacks past maxBytes', async () => {
    const error = await rejectionOf(open(gzipSync(svg(' '.repeat(100_000))), { limits: { maxBytes: 5000 } }));
    expect(error.code).toBe('limit');
  });

  it('of nesting that would overflow the stack, without a limit', async () => {
    const nested = (depth: number): string =>
      svg(`${'<svg opacity=".9" height="1">'.repeat(depth)}<circle r="9"/>${'</svg>'.repeat(depth)}`);
    const limits = { maxDepth: Infinity };
    expect([...(await open(nested(490), { limits })).drawing.curves()]).toHaveLength(1);
    expect((await rejectionOf(open(nested(5000), { limits }))).code).toBe('limit');
  });
});

it('cuts references that lead in a circle', async () => {
  const { drawing, warnings } = await open(
    svg(`<g id="g"><circle r="1" clip-path="url(#c)"/><use href="#g"/></g>
      <clipPath id="c" clip-path="url(#c)"><circle r="2"/></clipPath>`),
  );
  expect([...drawing.curves()]).toHaveLength(1);
  expect(warnings).toEqual([{ message: 'References that lead back to themselves were left out', count: 2 }]);
});
