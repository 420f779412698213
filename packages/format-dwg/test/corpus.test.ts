import { corpusFiles, hasCorpus, readCorpusFile } from '@grafport/testing';
import { describe, expect, it } from 'vitest';
import { open } from './build-dwg.js';

const twinOf = (name: string) =>
  name.includes('sample') ? 'acs-sample_AC1032_ascii.dxf' : name.replace('.dwg', '.dxf');

describe.skipIf(!hasCorpus)('a DWG file and the DXF that AutoCAD saved of it', () => {
  it.each(corpusFiles('cad', '.dwg'))(
    'agree on %s',
    async (name) => {
      const [dwg, dxf] = [await open(readCorpusFile('cad', name)), await open(readCorpusFile('cad', twinOf(name)))];
      const measure = ({ curves }: typeof dwg) => curves.map(({ curve }) => curve.arcLength()).sort((a, b) => a - b);
      expect(measure(dwg)).toEqual(measure(dxf).map((length) => expect.closeTo(length, 7)));
      expect(dwg.drawing.unit).toBe(dxf.drawing.unit);
      const [ours, theirs] = [dwg, dxf].map(({ drawing }) => drawing.geometricBounds());
      expect([ours.width, ours.height]).toEqual([expect.closeTo(theirs.width, 6), expect.closeTo(theirs.height, 6)]);
      expect(dwg.warnings.filter(({ message }) => message.includes('DWG'))).toEqual([]);
    },
    60_000,
  );
});
