import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { ConversionSettings, Outcome } from './convert-file.js';
import { causeOf } from './failure.js';
import type { Task } from './plan.js';
import type { OnProgress } from './progress-bar.js';

/** Runs the tasks on `size` threads, by default one for each core, and hands over each outcome as it arrives. */
export async function runOnPool(
  tasks: readonly Task[],
  settings: ConversionSettings,
  size: number | undefined,
  { finish, follow }: { finish(task: Task, outcome: Outcome): void; follow(task: Task): OnProgress | undefined },
): Promise<void> {
  const queue = tasks.values();
  async function drain(): Promise<void> {
    const converter = new ThreadedConverter(settings);
    try {
      for (const task of queue) finish(task, await converter.convert(task.input, follow(task)));
    } finally {
      await converter.stop();
    }
  }
  await Promise.all(Array.from({ length: Math.min(size ?? availableParallelism(), tasks.length) }, drain));
}

/** One thread, replaced if a file kills it, as by using up its memory. */
class ThreadedConverter {
  #worker: Worker | undefined;
  #settle: ((outcome: Outcome) => void) | undefined;
  #onProgress: OnProgress | undefined;

  constructor(private readonly settings: ConversionSettings) {}

  convert(input: string, onProgress: OnProgress | undefined): Promise<Outcome> {
    return new Promise((resolve) => {
      this.#settle = resolve;
      this.#onProgress = onProgress;
      (this.#worker ??= this.#start()).postMessage(input);
    });
  }

  async stop(): Promise<void> {
    await this.#worker?.terminate();
  }

  #start(): Worker {
    let failure = 'Its worker thread stopped';
    return new Worker(new URL('../thread.cjs', import.meta.url), { workerData: this.settings })
      .on('message', (news: Outcome | number) =>
        typeof news === 'number' ? this.#onProgress?.(news) : this.#settle?.(news),
      )
      .on('error', (error) => (failure = causeOf(error)))
      .on('exit', () => {
        this.#worker = undefined;
        this.#settle?.({ failure, warnings: [] });
      });
  }
}
