import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { root } from '../../scripts/set-up.js';
import { findBreaks } from '../api/find-breaks.js';
import { readReports, reportsInCheckout } from '../api/reports.js';
import { recordedReleases } from '../releases.js';

describe.each(recordedReleases())('the API of $name', ({ at }) => {
  const released = readReports(readdirSync(at('api')).map((name) => at('api', name)));

  // `api:check` holds the reports to the code.
  test('is all still there', () => {
    expect(findBreaks(released, readReports(reportsInCheckout(root)))).toEqual([]);
  });

  test('is missed wherever a line of it is deleted', () => {
    const deletions = [
      ['@grafport/curves', /^ {4}arcLength\(.*/m, ['Curve.arcLength', 'Curve3.arcLength']],
      ['@grafport/geometry-2d', /^ {4}static readonly ORIGIN.*/m, ['Point.ORIGIN']],
      ['@grafport/formats', /^ {4}sniff\?.*/m, ['FileFormat.sniff']],
      ['@grafport/registry', /^ {4}readonly requires\?.*/m, ['Plugin.requires']],
    ];
    const damaged = new Map(released);
    for (const [name, line] of deletions) damaged.set(name, released.get(name).replace(line, ''));
    const expected = deletions.flatMap(([name, , paths]) => paths.map((path) => `${name}: ${path} is removed`));
    expect(findBreaks(released, damaged).sort()).toEqual(expected.sort());
  });
});
