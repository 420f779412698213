import type { Loop } from '@grafport/curves';
import { Point, Transform } from '@grafport/geometry-2d';
import { LinearGradient, RadialGradient } from '@grafport/graphics';
import { Color } from '@grafport/imaging';
import { paintOf, trueColorCode } from '../tables/colors.js';
import type { RecordCursor } from '../tags/record-cursor.js';

/** The paint of a HATCH that has a gradient. The file gives only a name, so the curved kinds are likenesses. */
export function readGradient(record: RecordCursor, area: Loop): LinearGradient | RadialGradient | undefined {
  if (record.integer(450) !== 1) return undefined;
  const name = record.name(470).toUpperCase();
  const colors = readColors(record);
  const [outer, inner] = name.startsWith('INV') ? colors.reverse() : colors;
  const stops = (...list: [number, Color][]) => list.map(([offset, color]) => ({ offset, color }));

  const angle = (record.number(460, 0) * 180) / Math.PI;
  const transform = Transform.rotation(angle);
  const { left, top, right, width, height, center } = area.transformBy(Transform.rotation(-angle)).bounds();
  const shift = Math.min(Math.max(record.number(461, 0), 0), 1);
  if (name.endsWith('SPHERICAL') || name.endsWith('CURVED')) {
    const isWhole = /^(INV)?SPHERICAL$/.test(name);
    const middle = new Point(center.x - (shift * width) / 4, isWhole ? center.y + (shift * height) / 4 : top);
    const radius = isWhole ? Math.hypot(width, height) / 2 : Math.hypot(width / 2, height);
    return new RadialGradient({ center: middle, radius, stops: stops([0, inner], [1, outer]), transform });
  }
  const ramp = name.endsWith('CYLINDER')
    ? stops([0, outer], [0.5 - shift / 4, inner], [1, outer])
    : stops([0, outer], [1 - shift / 2, inner]);
  return new LinearGradient({ from: [left, center.y], to: [right, center.y], stops: ramp, transform });
}

/** Each colour starts with group 463. A gradient of one colour runs to a shade or tint of it. */
function readColors(record: RecordCursor): Color[] {
  const colors: Color[] = [];
  let slot = -1;
  for (let at = 0; at < record.size; at++) {
    const code = record.codeAt(at);
    if (code === 463) slot++;
    if (slot < 0 || (code !== 63 && code !== 421)) continue;
    const value = record.integerAt(at, 7);
    const paint = paintOf(code === 421 ? trueColorCode(value) : Math.min(Math.max(value, 1), 255));
    if (code === 421 || !colors[slot]) colors[slot] = paint === 'foreground' ? Color.BLACK : paint;
  }
  const [first = Color.BLACK, second = Color.WHITE] = colors;
  if (record.integer(452) !== 1) return [first, second];
  const tint = Math.min(Math.max(record.number(462, 1), 0), 1);
  const shade = (value: number) => (tint < 0.5 ? 2 * tint * value : value + (2 * tint - 1) * (1 - value));
  return [first, new Color(shade(first.r), shade(first.g), shade(first.b))];
}
