import { read, type Drawing } from 'grafport';
import { expect, it } from 'vitest';

it.each([
  ['$LUNITS 70 4', 'in'],
  ['$LUNITS 70 3 9 $INSUNITS 70 0', 'in'],
  ['$INSUNITS 70 2 9 $LUNITS 70 4', 'ft'],
  ['$LUNITS 70 2 9 $MEASUREMENT 70 0', undefined],
  ['$LUNITS 70 5', undefined],
])('a DXF with %s has the unit %s', async (header, unit) => {
  const tags = `0 SECTION 2 HEADER 9 ${header} 0 ENDSEC 0 SECTION 2 ENTITIES 0 LINE 10 0 20 0 11 12 21 0 0 ENDSEC 0 EOF `;
  const { value, warnings } = await read(new TextEncoder().encode(tags.replaceAll(' ', '\n')));
  expect([(value as Drawing).unit, warnings]).toEqual([unit, []]);
});
