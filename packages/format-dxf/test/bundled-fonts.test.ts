import { dxfPlugin } from '@grafport/format-dxf';
import { createRegistry } from '@grafport/registry';
import { textPlugin } from '@grafport/text';
import { describe, expect, it } from 'vitest';
import { entities, file, open, tables, type Tags } from './build-dxf.js';
import { boxOf, drawnOf } from './drawn.js';

const registry = createRegistry(dxfPlugin, textPlugin);

async function textOf(entity: Tags, ...styles: Tags[]) {
  const { drawing, warnings } = await open(file(tables(...styles), entities(entity)), { registry });
  const [{ text, bounds }] = drawing.texts();
  const ink = drawnOf(drawing).filter(({ length }) => length > 0);
  return { text, bounds, ink, warnings: warnings.map(({ message }) => message) };
}

describe('text in the bundled fonts', () => {
  it('keeps a line of Arial Narrow in its box', async () => {
    const style: Tags = [0, 'STYLE', 2, 'N', 3, 'ARIALN.TTF', 1001, 'ACAD', 1000, 'Arial Narrow', 1071, 34];
    const { bounds, warnings } = await textOf(
      [0, 'MTEXT', 10, 10, 20, 50, 40, 5, 41, 51, 1, 'SIDE PANEL LEFT', 7, 'N'],
      style,
    );
    expect(bounds.height).toBeLessThan(5.5);
    expect(bounds.right).toBeLessThanOrEqual(61);
    // It is 49.3 wide in the real font.
    expect(bounds.width).toBeGreaterThan(48);
    expect(warnings).toEqual([]);
  });

  it('marks Chinese with boxes, and asks for a font', async () => {
    const { text, ink, warnings } = await textOf([0, 'TEXT', 10, 10, 20, 25, 40, 8, 1, '客厅']);
    expect([text, ink.length]).toEqual(['客厅', 2]);
    expect(warnings).toEqual([expect.stringMatching(/U\+5BA2.*--font/)]);
  });

  it('has the signs of a hole callout', async () => {
    const content = '{\\fAIGDT|b0|i0;v}11 {\\fAIGDT|b0|i0;x}6';
    const { text, ink, warnings } = await textOf([0, 'MTEXT', 10, 10, 20, 40, 40, 5, 1, content]);
    expect([text, ink.length, warnings]).toEqual(['\u233411 \u21a76', 5, []]);
  });

  it.each(['gdt', 'amgdt.shx', 'AIGDT___.TTF'])('has every sign of %s', async (font) => {
    const alphabet = 'abcdefghijklmnopqrstuvwxyz';
    const { ink, warnings } = await textOf(
      [0, 'TEXT', 10, 0, 20, 0, 1, alphabet],
      [0, 'STYLE', 2, 'Standard', 3, font],
    );
    expect([ink.length, warnings]).toEqual([26, []]);
  });

  it('draws txt with a pen, at the stated height', async () => {
    const { ink, warnings } = await textOf(
      [0, 'TEXT', 10, 0, 20, 0, 40, 3, 1, 'H%%c%%d%%p'],
      [0, 'STYLE', 2, 'Standard', 3, 'txt'],
    );
    const [, low, , high] = boxOf(ink[0]);
    expect([low, high, warnings]).toEqual([0, 3, []]);
    expect(ink.map(({ style }) => style.fill)).toEqual([null, null, null, null]);
  });

  it('runs along the world’s x when it is seen from below', async () => {
    const { bounds } = await textOf([0, 'MTEXT', 10, 50, 20, 30, 40, 6, 1, 'BACK', 210, 0, 220, 0, 230, -1]);
    expect(bounds.left).toBeGreaterThan(50);
    expect([bounds.top, bounds.bottom]).toEqual([expect.closeTo(30, 0), expect.closeTo(36, 0)]);
  });
});
