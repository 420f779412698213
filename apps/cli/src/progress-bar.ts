import { fstatSync } from 'node:fs';
import { attempt } from './attempt.js';
import { tidyOnSignal } from './interruption.js';
import { writeStandardError } from './standard-output.js';

/** Is told the share of one file's work that is done, from 0 to 1. */
export type OnProgress = (share: number) => void;

const LONGEST_BAR = 30;
/** Milliseconds of work that need no bar. */
const PATIENCE = 1000;
const ERASE_LINE = '\r\u001b[K';

/** Reports the progress of one stage as lying between `from` and `to`. */
export function stage(onProgress: OnProgress | undefined, from: number, to: number): OnProgress | undefined {
  return onProgress && ((share) => onProgress(from + share * (to - from)));
}

/** A bar on the last line of standard error. It appears only on a terminal, once the work has taken a second. */
export class ProgressBar {
  readonly #began = Date.now();
  /** Asking `process.stderr` takes time, so that waits until the bar is due. */
  readonly #mayShow = process.env.TERM !== 'dumb' && attempt(() => fstatSync(2).isCharacterDevice()) === true;
  readonly #underWay = new Map<object, number>();
  readonly #timer: NodeJS.Timeout | undefined;
  #done = 0;
  #drawn = '';
  #release: (() => void) | undefined;

  /** @param canWait - Whether the event loop is sure to turn, so that Ctrl-C can wait for it to erase the bar. */
  constructor(
    private readonly total: number,
    private readonly canWait: boolean,
  ) {
    if (this.#mayShow) this.#timer = setInterval(() => this.#draw(), PATIENCE / 4).unref();
  }

  /** What takes a file's progress; undefined if there will be no bar. */
  follow(file: object): OnProgress | undefined {
    if (!this.#mayShow) return undefined;
    return (share) => {
      this.#underWay.set(file, share);
      this.#draw();
    };
  }

  /** Counts a file, after `report` has printed its messages where the bar was. The last one removes the bar. */
  finish(file: object, report: () => void): void {
    this.#erase();
    this.#underWay.delete(file);
    if (++this.#done === this.total) {
      clearInterval(this.#timer);
      this.#release?.();
    }
    report();
    this.#draw();
  }

  #erase(): void {
    if (this.#drawn) writeStandardError(ERASE_LINE);
    this.#drawn = '';
  }

  #draw(): void {
    if (!this.#mayShow || this.#done === this.total || Date.now() - this.#began < PATIENCE) return;
    if (!process.stderr.isTTY) return;
    let done = this.#done;
    for (const share of this.#underWay.values()) done += share;
    const label = this.total > 1 ? ` ${this.#done}/${this.total}` : ` ${Math.floor(100 * done)}%`.padStart(5);
    const length = Math.max(0, Math.min(LONGEST_BAR, (process.stderr.columns || 80) - label.length - 3));
    const filled = Math.round((length * done) / this.total);
    const bar = '█'.repeat(filled) + '░'.repeat(length - filled) + label;
    if (bar === this.#drawn) return;
    if (this.canWait) this.#release ??= tidyOnSignal(() => this.#erase());
    writeStandardError(`\r${(this.#drawn = bar)}`);
  }
}
