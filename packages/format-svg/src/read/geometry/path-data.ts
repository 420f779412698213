import type { Outline } from './outline.js';
import { Scanner } from './scanner.js';

const [A, C, H, L, M, Q, S, T, V, Z] = [0x41, 0x43, 0x48, 0x4c, 0x4d, 0x51, 0x53, 0x54, 0x56, 0x5a];
const LOWER_CASE = 0x20;

/** Sends path data to `outline`, up to its first error. Returns whether it has none. */
export function tracePathData(text: string, outline: Outline): boolean {
  const scanner = new Scanner(text);
  let letter = 0;
  let previous = 0;
  let [x, y, startX, startY, controlX, controlY] = [0, 0, 0, 0, 0, 0];
  for (let next = scanner.peek(); next >= 0; next = scanner.peek()) {
    if (next >= A) {
      letter = next;
      scanner.at++;
    } else if (previous === Z) return false;
    else if (previous === M) letter = L | (letter & LOWER_CASE);
    const command = letter & ~LOWER_CASE;
    if (previous === 0 && command !== M) return text.trim() === 'none';
    const originX = letter & LOWER_CASE ? x : 0;
    const originY = letter & LOWER_CASE ? y : 0;

    if (command === L || command === M || command === H || command === V) {
      if (command !== V) x = originX + scanner.next();
      if (command !== H) y = originY + scanner.next();
      if (Number.isNaN(x + y)) return false;
      if (command === M) outline.moveTo((startX = x), (startY = y));
      else outline.lineTo(x, y);
    } else if (command === C || command === S) {
      const mirrors = previous === C || previous === S;
      const x1 = command === C ? originX + scanner.next() : mirrors ? 2 * x - controlX : x;
      const y1 = command === C ? originY + scanner.next() : mirrors ? 2 * y - controlY : y;
      controlX = originX + scanner.next();
      controlY = originY + scanner.next();
      x = originX + scanner.next();
      y = originY + scanner.next();
      if (Number.isNaN(y)) return false;
      outline.cubicTo(x1, y1, controlX, controlY, x, y);
    } else if (command === Q || command === T) {
      const mirrors = previous === Q || previous === T;
      controlX = command === Q ? originX + scanner.next() : mirrors ? 2 * x - controlX : x;
      controlY = command === Q ? originY + scanner.next() : mirrors ? 2 * y - controlY : y;
      x = originX + scanner.next();
      y = originY + scanner.next();
      if (Number.isNaN(y)) return false;
      outline.conicTo(controlX, controlY, x, y, 1);
    } else if (command === A) {
      const radiusX = Math.abs(scanner.next());
      const radiusY = Math.abs(scanner.next());
      const rotation = scanner.next();
      const large = scanner.flag();
      const sweep = scanner.flag();
      x = originX + scanner.next();
      y = originY + scanner.next();
      if (Number.isNaN(large + sweep + y)) return false;
      outline.arcTo(radiusX, radiusY, rotation, large === 1, sweep === 1, x, y);
    } else if (command === Z) {
      outline.closePath();
      x = startX;
      y = startY;
    } else return false;
    previous = command;
  }
  return true;
}
