const LONGEST_BAR = 30;

/** A bar on the last line of standard error, shown only on a terminal and for more than one file. */
export class ProgressBar {
  readonly #shown: boolean;
  #done = 0;

  constructor(private readonly total: number) {
    this.#shown = total > 1 && process.stderr.isTTY && process.env.TERM !== 'dumb';
    this.#draw();
  }

  /** Counts one more file, after `report` has printed its messages where the bar was. The last one removes the bar. */
  advance(report: () => void): void {
    if (this.#shown) process.stderr.write('\r\u001b[K');
    report();
    this.#done++;
    if (this.#done < this.total) this.#draw();
  }

  #draw(): void {
    if (!this.#shown) return;
    const count = ` ${this.#done}/${this.total}`;
    const length = Math.max(0, Math.min(LONGEST_BAR, (process.stderr.columns || 80) - count.length - 1));
    const filled = Math.round((length * this.#done) / this.total);
    process.stderr.write('█'.repeat(filled) + '░'.repeat(length - filled) + count);
  }
}
