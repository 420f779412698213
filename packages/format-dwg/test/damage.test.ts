import { runAtOnce } from '@grafport/core';
import { GrafportError } from '@grafport/core';
import { rejectionOf, seededRandom } from '@grafport/testing';
import { ACadVersion, DwgHandleReader, ObjectType } from '@node-projects/acad-ts';
import { describe, expect, it } from 'vitest';
import { openStream } from '../src/objects/bit-stream.js';
import { findIntactObjects } from '../src/objects/intact-objects.js';
import { openSections } from '../src/sections/open-sections.js';
import { dwg, line, open, VERSIONS } from './build-dwg.js';

const LIMITS = { maxBytes: 1e9, maxDepth: 9, maxItems: 9, maxPixels: 9 };

const startingWith = (text: string) => new TextEncoder().encode(text.padEnd(2000, '\0'));

/** The objects of a file of R2000, whose places are those in the file. */
function objectsOf(file: Uint8Array) {
  const map = openSections(file, LIMITS).get('AcDb:Handles');
  const starts = new DwgHandleReader(ACadVersion.AC1015, openStream(ACadVersion.AC1015, map)).read();
  return runAtOnce(findIntactObjects(ACadVersion.AC1015, file, starts));
}

describe('a file that is refused', () => {
  it.each([
    ['AC1009', 'unsupported', /R11 or R12.*only R13 to R2018/],
    ['AC2.10', 'unsupported', /before R13/],
    ['AC1099', 'unsupported', /unknown release/],
    ['AC1015', 'corrupt', /DWG file is damaged/],
    ['AC1021', 'corrupt', /DWG file is (truncated or )?damaged/],
    ['AC1032', 'corrupt', /DWG file is (truncated or )?damaged/],
    ['Hello', 'corrupt', /not a DWG file/],
  ])('starts with %s', async (start, code, message) => {
    const error = await rejectionOf(open(startingWith(start), { fileName: 'part.dwg' }));
    expect([error.code, error.message]).toEqual([code, expect.stringMatching(message)]);
  });

  it('has a password', async () => {
    const file = dwg('AC1018', []);
    file[0x18] = 1;
    expect((await rejectionOf(open(file))).message).toContain('password');
  });
});

describe('one bad entity', () => {
  const threeLines = () => {
    const file = dwg('AC1015', [line(1, 0), line(20, 0), line(300, 0)]);
    return { file, middle: objectsOf(file).filter(({ number }) => number === Number(ObjectType.LINE))[1] };
  };

  it('is a warning, and the chain goes on after it', async () => {
    const { file, middle } = threeLines();
    file[middle.end - 9] ^= 0x10;
    const { length, warnings } = await open(file);
    expect([length, warnings]).toMatchObject([
      301,
      [{ message: expect.stringContaining('Damaged objects'), count: 1 }],
    ]);
  });

  it('is named by its type if it cannot be decoded', async () => {
    const { file, middle } = threeLines();
    // With no checksums at all, the damage is found only in decoding.
    for (const { end } of objectsOf(file)) file[end] ^= 0xff;
    file.fill(0xff, middle.start + 10, middle.end);
    const { length, warnings } = await open(file);
    expect([length, warnings]).toMatchObject([
      301,
      [{ message: expect.stringMatching(/^LINE was left out.*DWG/), count: 1 }],
    ]);
  });
});

describe.each(VERSIONS)('a damaged file of %s', (version) => {
  it('is read whole, or with a warning, or refused clearly', async () => {
    const file = dwg(version, [line(3, 4), line(6, 8)]);
    const random = seededRandom(17);
    const anywhere = () => Math.floor(6 + random() * (file.length - 6));
    for (let round = 0; round < 60; round++) {
      const changed = file.slice(0, round % 4 === 0 ? anywhere() : undefined);
      for (let left = round % 4; left > 0; left--) changed[anywhere()] = random() * 256;
      const result = await open(changed).catch((error: unknown) => error as GrafportError);
      if (result instanceof Error)
        expect([result instanceof GrafportError, result.message]).toEqual([true, expect.stringContaining('DWG')]);
      else if (result.warnings.length === 0) expect(result.length).toBe(15);
    }
  }, 60_000);
});
