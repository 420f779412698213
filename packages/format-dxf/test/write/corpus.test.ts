import { Group, type Graphic } from '@grafport/graphics';
import { corpusFiles, hasCorpus, readCorpusFile } from '@grafport/testing';
import { describe, expect, it } from 'vitest';
import { open } from '../build-dxf.js';
import { audit, hasEzdxf, measure, save } from './written.js';

/** The roles under which something is drawn. */
function rolesIn(graphic: Graphic, role = 'none', found = new Set<string>()): Set<string> {
  if (!(graphic instanceof Group)) return found.add(role);
  for (const child of graphic.children) rolesIn(child, graphic.role ?? role, found);
  return found;
}

describe.skipIf(!hasCorpus)('the DXF corpus, written as DXF', () => {
  const files = new Map<string, Uint8Array>();
  const lengths = new Map<string, number>();

  it.each(corpusFiles('dxf', '.dxf'))(
    'keeps the length, bounds, layers and roles of %s',
    async (name) => {
      const { drawing, warnings: first } = await open(readCorpusFile('dxf', name));
      const { bytes } = await save(drawing);
      const { drawing: copy, warnings } = await open(bytes);
      const [before, after] = [measure(drawing), measure(copy)];
      files.set(name, bytes);
      lengths.set(name, before.length);

      expect(warnings).toEqual(first.filter(({ message }) => message.startsWith('Model space is empty')));
      expect(Math.abs(after.length - before.length)).toBeLessThanOrEqual(1e-9 * before.length);
      const [left, bottom, right, top] = before.bounds;
      expect(after.bounds).toHaveLength(before.bounds.length);
      after.bounds.forEach((side, at) =>
        expect(Math.abs(side - before.bounds[at])).toBeLessThanOrEqual(1e-9 * Math.max(right - left, top - bottom)),
      );
      expect(copy.unit).toBe(drawing.unit);
      expect(copy.layers).toEqual(
        expect.arrayContaining(
          drawing.layers.map(({ name, visible, frozen }): unknown =>
            expect.objectContaining({ name, visible, frozen }),
          ),
        ),
      );
      expect(rolesIn(copy.root)).toEqual(rolesIn(drawing.root));
    },
    30_000,
  );

  it.skipIf(!hasEzdxf)('passes ezdxf’s audit, which measures the same lengths', { timeout: 180_000 }, () => {
    const results = audit(files);
    expect(Object.keys(results)).toHaveLength(corpusFiles('dxf', '.dxf').length);
    const wrong = Object.entries(results).filter(
      ([name, { faults, length }]) =>
        faults.length > 0 || !(Math.abs(length - (lengths.get(name) ?? NaN)) <= 1e-6 * length),
    );
    expect(wrong).toEqual([]);
  });
});
