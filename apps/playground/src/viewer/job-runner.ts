import type { Jobs, Progress, Reply, Request } from './protocol.js';

/** A worker, and calls to it as promises. */
export class JobRunner {
  readonly #worker = new Worker(new URL('./worker/main.ts', import.meta.url), { type: 'module' });
  readonly #waiting = new Map<number, { resolve(result: unknown): void; reject(error: Error): void }>();
  #nextId = 0;

  constructor(onProgress?: (progress: Progress) => void) {
    this.#worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if ('progress' in data) return onProgress?.(data.progress);
      const call = this.#waiting.get(data.id);
      this.#waiting.delete(data.id);
      if ('error' in data) call?.reject(new Error(data.error));
      else call?.resolve(data.result);
    };
    this.#worker.onerror = ({ message }) => {
      for (const call of this.#waiting.values()) call.reject(new Error(message ?? 'The worker could not be loaded'));
      this.#waiting.clear();
    };
  }

  run<Job extends keyof Jobs>(job: Job, ...args: Parameters<Jobs[Job]>): Promise<Awaited<ReturnType<Jobs[Job]>>> {
    const request: Request = { id: this.#nextId++, job, args };
    return new Promise((resolve, reject) => {
      this.#waiting.set(request.id, { resolve, reject });
      this.#worker.postMessage(request);
    });
  }

  /** Ends the worker at once. Calls that are under way never settle, so nothing acts on a stale result. */
  stop(): void {
    this.#worker.onmessage = null;
    this.#worker.terminate();
    this.#waiting.clear();
  }
}
