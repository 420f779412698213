// Makes DXF files that hold as many entities to the megabyte as real ones ever do.
import { seededRandom } from './random.js';

/** A plan as a script writes it: no handles, no subclass markers, no padding, and numbers with two decimals. */
export function tersePlanOf(count) {
  const random = seededRandom(3);
  const number = (from, to) => (from + (to - from) * random()).toFixed(2);
  const point = (code) => `${code}\n${number(0, 1000)}\n${code + 10}\n${number(0, 1000)}\n`;
  const start = (type) => `0\n${type}\n8\n0\n`;
  const line = () => start('LINE') + point(10) + point(11);
  const circle = () => `${start('CIRCLE')}${point(10)}40\n${number(1, 10)}\n`;
  const arc = () => `${start('ARC')}${point(10)}40\n${number(1, 10)}\n50\n${number(0, 170)}\n51\n${number(180, 350)}\n`;
  const polyline = () => `${start('LWPOLYLINE')}90\n4\n70\n1\n${point(10)}${point(10)}${point(10)}${point(10)}`;
  const text = () => `${start('TEXT')}${point(10)}40\n2.5\n1\nPart ${number(0, 1000)}\n`;
  const insert = () => `${start('INSERT')}2\nBOLT\n${point(10)}`;
  const makers = [...Array(11).fill(line), arc, arc, arc, circle, circle, polyline, polyline, text, insert];
  const entities = Array.from({ length: count }, () => makers[Math.floor(random() * makers.length)]());
  const section = (name, content) => `0\nSECTION\n2\n${name}\n${content}0\nENDSEC\n`;
  const blocks = section('BLOCKS', `0\nBLOCK\n2\nBOLT\n${circle()}0\nENDBLK\n`);
  return Buffer.from(`${blocks}${section('ENTITIES', entities.join(''))}0\nEOF\n`);
}
