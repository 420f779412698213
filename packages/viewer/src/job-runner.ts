import type { Jobs, Progress, Reply, Request } from './protocol.js';

interface Call {
  readonly resolve: (result: unknown) => void;
  readonly reject: (error: Error) => void;
  readonly onProgress: ((progress: Progress) => void) | undefined;
}

type Result<Job extends keyof Jobs> = Promise<Awaited<ReturnType<Jobs[Job]>>>;

/** A worker, and calls to it as promises. */
export class JobRunner {
  readonly #worker: Worker;
  readonly #starter: string | undefined;
  readonly #waiting = new Map<number, Call>();
  #nextId = 0;
  #failure: Error | undefined;

  constructor() {
    const script = new URL(import.meta.url);
    if (script.origin === origin || !script.protocol.startsWith('http')) {
      // Bundlers find the worker by exactly this form.
      this.#worker = new Worker(new URL('./worker/main.js', import.meta.url), { type: 'module' });
    } else {
      // A worker must start from the page's own origin, but it may then import from another.
      const code = `import ${JSON.stringify(new URL('./worker/main.js', script))};`;
      this.#starter = URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));
      this.#worker = new Worker(this.#starter, { type: 'module' });
    }
    this.#worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      const call = this.#waiting.get(data.id);
      if ('progress' in data) return call?.onProgress?.(data.progress);
      this.#waiting.delete(data.id);
      if ('error' in data) call?.reject(Object.assign(new Error(data.error), { code: data.code }));
      else call?.resolve(data.result);
    };
    this.#worker.onerror = (event) => {
      event.preventDefault();
      this.#failure = new Error(event.message || 'The viewer’s worker could not be loaded');
      for (const call of this.#waiting.values()) call.reject(this.#failure);
      this.#waiting.clear();
    };
  }

  run<Job extends keyof Jobs>(job: Job, ...args: Parameters<Jobs[Job]>): Result<Job> {
    return this.follow(undefined, job, ...args);
  }

  /** Runs a job, and reports how far it has come. */
  follow<Job extends keyof Jobs>(
    onProgress: Call['onProgress'],
    job: Job,
    ...args: Parameters<Jobs[Job]>
  ): Result<Job> {
    const request: Request = { id: this.#nextId++, job, args };
    return new Promise((resolve, reject) => {
      if (this.#failure) return reject(this.#failure);
      this.#waiting.set(request.id, { resolve: resolve as Call['resolve'], reject, onProgress });
      this.#worker.postMessage(request);
    });
  }

  /** Ends the worker at once. Calls that are under way never settle, so nothing acts on a stale result. */
  stop(): void {
    this.#worker.onmessage = this.#worker.onerror = null;
    this.#worker.terminate();
    this.#waiting.clear();
    if (this.#starter) URL.revokeObjectURL(this.#starter);
  }
}
