/** A stretch of a text that runs one way. */
export interface DirectedRun {
  /** The index of its first character. */
  readonly start: number;
  /** The index after its last. */
  readonly end: number;
  /** The way that it runs. */
  readonly direction: 'ltr' | 'rtl';
}

/** The blocks of the scripts that are written from the right, and the controls that ask for that direction. */
const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** The Unicode bidirectional algorithm, whose tables load with the first text that needs them. */
export class Bidi {
  #levelsOf: ((text: string, direction: 'ltr' | 'rtl' | undefined) => Uint8Array) | undefined;

  isReadyFor(text: string): boolean {
    return this.#levelsOf !== undefined || !RIGHT_TO_LEFT.test(text);
  }

  async load(): Promise<void> {
    // Its declarations describe the ES build, but stand in a CommonJS package.
    const module = await import('bidi-js');
    const bidi = (module.default as unknown as typeof module.default.default)();
    this.#levelsOf = (text, direction) => bidi.getEmbeddingLevels(text, direction).levels;
  }

  /** From left to right. Without a `direction`, the paragraph takes that of its first letter. */
  runsOf(text: string, direction: 'ltr' | 'rtl' | undefined): DirectedRun[] {
    if (!this.#levelsOf || (direction !== 'rtl' && !RIGHT_TO_LEFT.test(text))) {
      return [{ start: 0, end: text.length, direction: 'ltr' }];
    }
    // The library classes each half of a surrogate pair by itself, so a pair is replaced by two characters of its class.
    const narrowed = text.replace(/[^\0-\uffff]/gu, (sign) =>
      RIGHT_TO_LEFT.test(sign) ? '\u05d0\u05d0' : /\p{L}/u.test(sign) ? 'aa' : '**',
    );
    const levels = this.#levelsOf(narrowed, direction);
    const runs: { start: number; end: number; level: number }[] = [];
    levels.forEach((level, at) => {
      if (at > 0 && level === levels[at - 1]) runs[runs.length - 1].end++;
      else runs.push({ start: at, end: at + 1, level });
    });
    // Rule L2: from the highest level down, each sequence of runs at that level or above is reversed.
    for (let level = levels.reduce((most, one) => Math.max(most, one), 0); level > 0; level--) {
      for (let first = 0, after = 0; first < runs.length; first = ++after) {
        while (after < runs.length && runs[after].level >= level) after++;
        runs.slice(first, after).forEach((run, at) => (runs[after - 1 - at] = run));
      }
    }
    return runs.map(({ start, end, level }) => ({ start, end, direction: level % 2 === 0 ? 'ltr' : 'rtl' }));
  }
}
