import { read, render, walkGraphics } from 'grafport';
import { expect, test } from 'vitest';
import { ANNOTATED, planOf } from '../../../tooling/bench/plan.js';

const recordsOf = (drawing) =>
  [...walkGraphics(drawing)].filter(([graphic]) => graphic.source?.tags !== undefined).length;

test('a plan read for display has the same picture and texts, and no records', async () => {
  const bytes = planOf(300, ANNOTATED);
  const [whole, shown] = [await read(bytes), await read(bytes, { forDisplay: true })];
  const pixelsOf = ({ value }) => Buffer.from(render(value, { width: 900 }).data);
  expect(pixelsOf(shown).equals(pixelsOf(whole))).toBe(true);
  expect([...shown.value.texts()]).toEqual([...whole.value.texts()]);
  expect(shown.warnings).toEqual(whole.warnings);
  expect([recordsOf(whole.value) > 0, recordsOf(shown.value)]).toEqual([true, 0]);
});
