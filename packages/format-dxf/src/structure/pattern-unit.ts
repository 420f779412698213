import type { Unit } from '@grafport/graphics';
import type { RecordCursor } from '../tags/record-cursor.js';

/** A sewing pattern (AAMA, ASTM D6673) describes itself in single-line texts, which belong on this layer. */
const SYSTEM_LAYER = '1';

/** Finds the unit that a sewing pattern gives in a text: `Units: ENGLISH` or `Units: METRIC`. */
export class PatternUnit {
  #unit: Unit | undefined;
  #isPattern = false;

  note(text: RecordCursor, stated: Unit | undefined): void {
    if (stated && text.name(8) !== SYSTEM_LAYER) return;
    const [, key, value] = /^\s*(units|style name)\s*:\s*(\w*)/i.exec(text.text(1)) ?? [];
    if (key?.toLowerCase() === 'style name') this.#isPattern = true;
    else if (/^(english|imperial)$/i.test(value ?? '')) this.#unit ??= 'in';
    else if (/^metric$/i.test(value ?? '')) this.#unit ??= 'mm';
  }

  /** An ordinary drawing may have such a remark too, so only a pattern's overrules the header. */
  over(stated: Unit | undefined): Unit | undefined {
    return this.#isPattern ? (this.#unit ?? stated) : (stated ?? this.#unit);
  }
}
