// Counting the samples inside each pixel of a row. An edge adds its direction at the sample where it cuts each line. A
// running sum along the line gives the winding numbers, to which the fill rule is applied. Between the pixels that
// edges touch, the count is copied from the left.
import { LINES, POINTS, POST, SAMPLE_SHIFT, type Counter } from './counter.js';

/** How far a line's samples are shifted. Each line differs, which tells upright edges apart more finely. */
function staggerOf(line: number): number {
  return (2 * ((line * 7) & (LINES - 1)) + 1) << (SAMPLE_SHIFT - 5);
}

/** The twin of assembly/samples.ts. */
export class PlainCounter implements Counter {
  /** The change in winding number at each sample, the lines of one column of samples together. */
  private changes = new Int32Array(0);
  /** The changes that posts make, from which each row starts. */
  private standing = new Int32Array(0);
  /** Which pixels hold any change. */
  private touched = new Uint8Array(0);
  private counts = new Uint8Array(0);
  private readonly windings = new Int32Array(LINES);

  begin(width: number): void {
    this.changes = new Int32Array((width + 1) * POINTS * LINES);
    this.standing = new Int32Array(this.changes.length);
    this.touched = new Uint8Array(width + 1);
    this.counts = new Uint8Array(width + 1);
  }

  run(commands: Int32Array): void {
    for (let i = 0; i < commands.length; i += 4) {
      const x = commands[i];
      const line = commands[i + 2] & 0xff;
      const end = commands[i + 2] >> 8;
      const direction = commands[i + 3];
      if (end === POST) {
        this.addCuts(this.standing, x, 0, 0, LINES, direction);
        this.addCuts(this.changes, x, 0, line, LINES, direction);
      } else this.addCuts(this.changes, x, commands[i + 1], line, end, direction);
    }
  }

  count(insideMask: number): Uint8Array {
    const { touched, counts } = this;
    this.windings.fill(0);
    for (let x = 0, wasTouched = 1; x < counts.length; x++) {
      const isTouched = touched[x];
      counts[x] = isTouched | wasTouched ? this.countPixel(x, insideMask) : counts[x - 1];
      wasTouched = isTouched;
    }
    return counts;
  }

  private addCuts(changes: Int32Array, x: number, slope: number, line: number, end: number, direction: number): void {
    const { touched } = this;
    for (; line < end; line++, x = (x + slope) | 0) {
      const column = (x + staggerOf(line)) >> SAMPLE_SHIFT;
      changes[column * LINES + line] += direction;
      touched[(column / POINTS) | 0] = 1;
    }
  }

  /** Also readies the pixel for the next row. */
  private countPixel(x: number, insideMask: number): number {
    const { changes, standing, windings } = this;
    let inside = 0;
    let posts = 0;
    for (let line = 0; line < LINES; line++) {
      let winding = windings[line];
      for (let point = 0, at = x * POINTS * LINES + line; point < POINTS; point++, at += LINES) {
        winding = (winding + changes[at]) | 0;
        posts |= changes[at] = standing[at];
        const bits = winding & insideMask;
        inside += (bits | -bits) >>> 31;
      }
      windings[line] = winding;
    }
    this.touched[x] = posts === 0 ? 0 : 1;
    return inside;
  }
}
