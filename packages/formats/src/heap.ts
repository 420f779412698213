// V8 ends the whole process when its heap is full, so work must be refused before that. The heap's use includes garbage,
// and only a collection shows what is alive. So one is forced when the heap is nearly full, and what is left decides.
// Only Node tells of its heap. Its modules are asked for when they are first needed, which keeps bundlers out of it.
import { checkArgument, GrafportError } from '@grafport/core';

const MB = 2 ** 20;
// As shares of the heap. From the first on, V8 gives up after a few collections that free little, so one is forced
// there. Work goes on only if that leaves some room, or else it would be forced again at once.
const FULL = 0.8;
const ROOM = 0.02;
/** More than this might not fit, since pages are never quite full. */
const BRIM = 0.9;
/** What work may add to a heap that the rest of the program has filled. */
const ALLOWANCE = 0.04;
/** Without this much room for young objects, every collection is a full one, and V8 soon gives up. */
const SEMI_SPACE = 16 * MB;
/** No heap is too small for this many bytes. */
const LITTLE = 8 * MB;

interface NodeModules {
  'node:v8': {
    getHeapStatistics(): { used_heap_size: number; heap_size_limit: number };
    getHeapSpaceStatistics(): { space_name: string; space_used_size: number }[];
    setFlagsFromString(flags: string): void;
  };
  'node:vm': { runInNewContext(code: string): (() => void) | undefined };
  'node:worker_threads': { resourceLimits?: { maxOldGenerationSizeMb?: number } };
}

interface NodeProcess {
  readonly execArgv: readonly string[];
  readonly env: { readonly NODE_OPTIONS?: string };
  readonly versions?: { readonly node?: string; readonly bun?: string; readonly deno?: string };
  getBuiltinModule<Name extends keyof NodeModules>(name: Name): NodeModules[Name];
}

let heap: Heap | null | undefined;

/**
 * Refuses work that cannot fit in Node's heap, before it has taken the memory. Elsewhere it does nothing.
 *
 * ```ts
 * checkMemory(400 * drawing.itemCount, 'Numbering these shapes');
 * ```
 *
 * @param bytes - The least that the work needs in objects. Typed arrays do not count.
 * @throws `limit`, and says how to enlarge the heap.
 */
export function checkMemory(bytes: number, subject: string): void {
  if (checkArgument.nonNegative('bytes', bytes) < LITTLE) return;
  const { size = Infinity } = nodeHeap() ?? {};
  if (bytes > FULL * size) throw tooLarge(subject, size, bytes);
}

/** @throws `limit` if the heap is nearly full of what is alive. */
export function checkHeap(): void {
  nodeHeap()?.check();
}

/** Marks the start of a job: what the heap holds now is not its doing. */
export function beginJob(): void {
  heap?.forget();
}

function tooLarge(subject: string, size: number, least: number): GrafportError {
  const advised = 2 ** Math.ceil(Math.log2((2 * least) / MB));
  return new GrafportError(
    'limit',
    `${subject} needs more memory than Node's heap of ${Math.round(size / MB)} MB; ` +
      `enlarge that, as with NODE_OPTIONS=--max-old-space-size=${advised}, or make the job smaller`,
  );
}

function nodeHeap(): Heap | null {
  if (heap !== undefined) return heap;
  const { process } = globalThis as { process?: NodeProcess };
  const { node, bun, deno } = process?.versions ?? {};
  return (heap = node && !bun && !deno && process?.getBuiltinModule ? new Heap(process) : null);
}

class Heap {
  /** In bytes, without the young generation: whatever lasts must leave that. */
  readonly size: number;
  readonly #v8: NodeModules['node:v8'];
  #gc = (globalThis as { gc?: () => void }).gc;
  /** The least use since the latest job began, which is about what the rest of the program holds. */
  #least = Infinity;

  constructor(private readonly process: NodeProcess) {
    this.#v8 = process.getBuiltinModule('node:v8');
    const whole = this.#v8.getHeapStatistics().heap_size_limit;
    const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(' ').replaceAll('_', '-');
    const flag = (name: string) => Number([...flags.matchAll(new RegExp(`--${name}=(\\d+)`, 'g'))].at(-1)?.[1]) * MB;
    const ofWorker = Number(process.getBuiltinModule('node:worker_threads').resourceLimits?.maxOldGenerationSizeMb);
    // The young generation is three semi-spaces, and by default a twentieth of the whole at most.
    const young = 3 * flag('max-semi-space-size') || whole / 20;
    // A program may have changed its environment since it began, and then the flag is not the one in force.
    const stated = [flag('max-old-space-size'), ofWorker * MB].find(
      (old) => old < whole && whole - old < young + 200 * MB,
    );
    this.size = stated ?? whole - young;
  }

  check(): void {
    const { size } = this;
    const used = this.#used();
    this.#least = Math.min(this.#least, used);
    if (used < this.#mostAlive() + ROOM * size) return;
    // Young objects are mostly garbage, so they count only once there would be no room if they all lasted.
    const young = this.#v8.getHeapSpaceStatistics().find((space) => space.space_name === 'new_space');
    const isRoomy = used - (young?.space_used_size ?? 0) < this.#mostAlive() + ROOM * size && used < BRIM * size;
    if (isRoomy || !this.#collect()) return;
    const alive = this.#used();
    this.#least = Math.min(this.#least, alive);
    if (alive > this.#mostAlive()) throw tooLarge('This job', size, size);
  }

  forget(): void {
    this.#least = Infinity;
  }

  #mostAlive(): number {
    const { size } = this;
    const usual = (FULL - ROOM) * size;
    if (this.#least <= FULL * size) return usual;
    return Math.max(usual, Math.min(this.#least + ALLOWANCE * size, BRIM * size - SEMI_SPACE));
  }

  #used(): number {
    return this.#v8.getHeapStatistics().used_heap_size;
  }

  /** Whether it could. Another thread may switch the flag off at the wrong moment. */
  #collect(): boolean {
    if (!this.#gc) {
      this.#v8.setFlagsFromString('--expose-gc');
      this.#gc = this.process.getBuiltinModule('node:vm').runInNewContext('globalThis.gc');
      this.#v8.setFlagsFromString('--no-expose-gc');
    }
    this.#gc?.();
    return this.#gc !== undefined;
  }
}
