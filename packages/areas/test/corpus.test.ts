import { difference, intersection, union, xor } from '@grafport/areas';
import { Curve, Loop } from '@grafport/curves';
import { Polygon } from '@grafport/geometry-2d';
import { corpusFiles, hasCorpus, readCorpusJson } from '@grafport/testing';
import { describe, expect, it } from 'vitest';

type Ring = [number, number][];
interface Feature {
  geometry: { type: 'Polygon'; coordinates: Ring[] } | { type: 'MultiPolygon'; coordinates: Ring[][] };
}

const FOLDER = 'areas/polygon-clipping';

const OPERATIONS: Record<string, (areas: Loop[]) => Loop> = {
  union: (areas) => union(areas),
  intersection: (areas) => areas.reduce((a, b) => intersection(a, b)),
  difference: (areas) => areas.reduce((a, b) => difference(a, b)),
  xor: (areas) => areas.reduce((a, b) => xor(a, b)),
};

const polygonsOf = ({ geometry }: Feature): Ring[][] =>
  geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates;

const loopOf = (rings: Ring[], fillRule: Loop['fillRule']) =>
  new Loop(
    rings.map((ring) => Curve.fromPolyline(new Polygon(ring))),
    fillRule,
  );

/** In these files a polygon is its first ring less the others, whichever way they run, and polygons may overlap. */
function areaOf(feature: Feature): Loop {
  const polygons = polygonsOf(feature).map((rings) =>
    rings.map((ring) => loopOf([ring], 'nonzero')).reduce((rest, hole) => difference(rest, hole)),
  );
  return polygons.length === 1 ? polygons[0] : union(polygons);
}

function shoelaceArea(ring: Ring): number {
  const [[x0, y0]] = ring;
  const twice = ring
    .slice(1)
    .reduce((sum, [x, y], at) => sum + (ring[at][0] - x0) * (y - y0) - (x - x0) * (ring[at][1] - y0), 0);
  return Math.abs(twice) / 2;
}

describe.skipIf(!hasCorpus)('polygons that have broken other libraries', () => {
  const cases = corpusFiles(FOLDER).flatMap((name) =>
    corpusFiles(`${FOLDER}/${name}`, '.geojson').flatMap((file) => {
      const named = file.replace('.geojson', '');
      const operations = named === 'all' ? Object.keys(OPERATIONS) : named === 'args' ? [] : [named];
      return operations.map((operation) => ({ name, file, operation }));
    }),
  );

  it.each(cases)('$name: $operation', ({ name, file, operation }) => {
    const { features } = readCorpusJson(FOLDER, name, 'args.geojson') as { features: Feature[] };
    const expected = polygonsOf(readCorpusJson(FOLDER, name, file) as Feature);
    const { width, height } = new Polygon(features.flatMap(polygonsOf).flat(2)).bounds();
    const slack = 1e-5 * Math.max(width, height) ** 2;

    const operands = features.map(areaOf);
    // One operand alone is only cleaned, so its partner is the one that changes nothing.
    if (operands.length === 1) operands.push(operation === 'intersection' ? operands[0] : new Loop([]));
    const result = OPERATIONS[operation](operands);

    const area = expected
      .flatMap((rings) => rings.map((ring, at) => (at === 0 ? 1 : -1) * shoelaceArea(ring)))
      .reduce((sum, one) => sum + one, 0);
    expect(Math.abs(result.signedArea() - area)).toBeLessThanOrEqual(slack);
    expect(xor(result, loopOf(expected.flat(), 'even-odd')).signedArea()).toBeLessThanOrEqual(slack);
    expect(result.curves.every(({ closed }) => closed)).toBe(true);
  });
});
