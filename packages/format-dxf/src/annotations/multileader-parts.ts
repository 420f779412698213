import { Point3 } from '@grafport/geometry-3d';
import { BY_BLOCK, BY_LAYER, trueColorCode, type ColorCode } from '../tables/colors.js';
import type { RecordCursor } from '../tags/record-cursor.js';
import { pointAt } from './plane.js';

/** The tags of one of a MULTILEADER's nested parts. A group code means something else in each. */
export class Part {
  readonly children: Part[] = [];
  readonly #record: RecordCursor;
  readonly #indexes = new Map<number, number[]>();

  constructor(record: RecordCursor) {
    this.#record = record;
  }

  add(code: number, index: number): void {
    const indexes = this.#indexes.get(code);
    if (indexes) indexes.push(index);
    else this.#indexes.set(code, [index]);
  }

  /** Where the tags with this code are. */
  all(code: number): readonly number[] {
    return this.#indexes.get(code) ?? [];
  }

  number(code: number, fallback: number): number {
    return this.#last(code, (at) => this.#record.settingAt(at, fallback)) ?? fallback;
  }

  name(code: number): string {
    return this.#last(code, (at) => this.#record.nameAt(at)) ?? '';
  }

  point(code: number): Point3 | undefined {
    return this.#last(code, (at) => pointAt(this.#record, at));
  }

  /** A unit vector. */
  direction(code: number): Point3 | undefined {
    const point = this.point(code);
    return point && !point.equals(Point3.ORIGIN) ? point.normalize() : undefined;
  }

  /** The top byte says what kind of colour it is. */
  color(code: number): ColorCode {
    const value = this.number(code, 0);
    const kind = value >>> 24;
    return kind === 0xc0 ? BY_LAYER : kind === 0xc2 ? trueColorCode(value) : kind === 0xc3 ? value & 255 : BY_BLOCK;
  }

  #last<T>(code: number, read: (index: number) => T): T | undefined {
    const index = this.all(code).at(-1);
    return index === undefined ? undefined : read(index);
  }
}

/** The entity's own part holds the content's, which holds a part for each branch, which holds one for each line. */
export function readParts(record: RecordCursor): Part {
  const open = [new Part(record)];
  for (let at = 0; at < record.size; at++) {
    const code = record.codeAt(at);
    const depth = open.length - 1;
    if (depth < 3 && code === 300 + 2 * depth) {
      open.push(new Part(record));
      open[depth].children.push(open[depth + 1]);
    } else if (depth > 0 && code === 299 + 2 * depth) open.pop();
    else open[depth].add(code, at);
  }
  return open[0];
}
