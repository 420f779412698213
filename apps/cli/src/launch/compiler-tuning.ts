// V8 optimises as if the program would run for minutes. In a job of half a second, its compiler threads then use more
// processor time than the job, and much of their code comes too late. So at first it is asked for less.

/** Each flag, with its value for a short job and V8's own. They were measured on, and are known only for, V8 11. */
const FLAGS = [
  ['--max-inlined-bytecode-size-cumulative', 200, 920],
  ['--interrupt-budget', 120_000, 67_584],
] as const;

/** Milliseconds after which a job is no longer short. */
const SHORT_JOB = 1000;

export class CompilerTuning {
  #isOn = false;
  #isOver = false;

  start(): void {
    // Node's own flags may be the same ones.
    if (!process.versions.v8.startsWith('11.3.') || process.execArgv.length > 0) return;
    this.#turn(true);
    setTimeout(() => this.stop(), SHORT_JOB).unref();
  }

  stop(): void {
    this.#isOver = true;
    this.#turn(false);
  }

  /** V8 takes cached code, Node's own too, only under the flags that made it. */
  without<Result>(work: () => Result): Result {
    const wasOn = this.#isOn;
    this.#turn(false);
    try {
      return work();
    } finally {
      this.#turn(wasOn && !this.#isOver);
    }
  }

  #turn(on: boolean): void {
    if (on === this.#isOn) return;
    this.#isOn = on;
    const flags = FLAGS.map(([name, short, usual]) => `${name}=${on ? short : usual}`);
    process.getBuiltinModule('node:v8').setFlagsFromString(flags.join(' '));
  }
}
