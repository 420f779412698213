import type { Limits } from '@grafport/core';
import { defineExtensionPoint, type Entry, type ExtensionPoint, type Registry } from '@grafport/registry';
import type { Value } from './kinds.js';
import type { OptionDeclaration, Options } from './options/declaration.js';

/** What a format, a step or a converter is given to work with. */
export interface FormatContext {
  /** The caller's registry. */
  readonly registry: Registry;
  /** The caller's limits, with the defaults filled in. Hold the input to them with `checkLimit`. */
  readonly limits: Limits;
  /** The caller's options. Those that the receiver declares are checked, and have their defaults filled in. */
  readonly options: Options;
  /** Stops the work. `runInTurns` watches it; other long work should call its `throwIfAborted` now and then. */
  readonly signal: AbortSignal | undefined;
  /** Reports something that was left out or assumed. Equal messages are counted, so keep varying detail out. */
  warn(message: string, count?: number): void;
  /** Adds to the `notes` that are returned. `read` and `write` always supply it. */
  note?(note: Note): void;
  /** For a reader: whether the caller of `read` has said that it will only show or measure the value. */
  readonly forDisplay?: boolean | undefined;
  /** Reports how much of its own work is done, from 0 to 1. Set only if the caller listens. */
  readonly progress?: ((share: number) => void) | undefined;
}

/** Something worth knowing. Unlike a warning, it does not mean that the result differs from what was asked for. */
export interface Note {
  /** Tells notes apart, such as `'join'`. */
  readonly topic: string;
  /** For people. */
  readonly lines: readonly string[];
  /** The same facts for programs, as plain data. */
  readonly data?: Readonly<Record<string, unknown>>;
}

/** What a converter or a writer is given to work with. */
export interface WriteContext extends FormatContext {
  /** The format that is being written. */
  readonly format: FileFormat;
  /** Adds to the `notes` that `write` returns. */
  note(note: Note): void;
}

/** Where a format puts a drawing's points: at `x · scale`, and `y · scale` or else `flipAt − y · scale`. */
export interface FileCoordinates {
  /** The unit of the file's coordinates, if it has one. */
  readonly unit: string | undefined;
  /** The file's units in one of the drawing's. */
  readonly scale: number;
  /** Set where the file's y runs against the drawing's. */
  readonly flipAt?: number | undefined;
}

/** Reads or writes one kind of file. */
export interface FileFormat extends Entry {
  /** In lower case, such as `'png'`. */
  readonly id: string;
  /** In lower case and with the dot, the usual one first. */
  readonly extensions: readonly string[];
  /** The kind of value that `read` returns and `write` is given. */
  readonly holds: 'drawing' | 'image' | 'texture' | 'any';
  /** The options that it takes, by name. */
  readonly options?: Readonly<Record<string, OptionDeclaration>>;
  /** Values for the options of steps that it needs, such as `{ arcs: '0.01mm' }`. The caller's own come first. */
  readonly implies?: Options;
  /** Whether it is for print: it has a page for each layout of a drawing whose root is empty, as after `tile`. */
  readonly hasPages?: boolean;
  /** Whether it stores a drawing's layouts beside its root. A format that holds `any` value does so anyway. */
  readonly keepsLayouts?: boolean;
  /** Whether it writes filled line work as outlines, as formats for machines do. */
  readonly outlinesOnly?: boolean;
  /**
   * Throws for options that are missing or do not go together, before any work. It is given its own, each checked and
   * with its default. To the command that is wrong usage.
   */
  checkOptions?(options: Options): void;
  /** For a format that changes a drawing's coordinates, so that steps can measure in the file's. */
  coordinatesFor?(drawing: Value): FileCoordinates | Promise<FileCoordinates>;
  /** Whether the bytes start as this format does. Must be quick. */
  sniff?(bytes: Uint8Array): boolean;
  /** Decodes a whole file. A format that is only written leaves it out. */
  read?(bytes: Uint8Array, context: FormatContext): Value | Promise<Value>;
  /**
   * Called in place of `read` when the caller gives a `sizeHint`. It returns what `read` would, or else the image that
   * the hint's options would make of that.
   */
  readSmaller?(bytes: Uint8Array, context: FormatContext, sizeHint: Options): Value | Promise<Value>;
  /** Encodes a whole file. A format that is only read leaves it out. */
  write?(value: Value, context: WriteContext): Uint8Array | Promise<Uint8Array>;
}

/**
 * Turns one kind of value into another, where a format holds another kind than `write` is given. One whose `from` and
 * `to` are the same runs on every value of that kind on the way; a step is the better way to change a value.
 * An option goes no further than the first converter that declares it and changes the value.
 */
export interface Converter extends Entry {
  /** Its name among the converters. */
  readonly id: string;
  /** The kind that it is given. */
  readonly from: string;
  /** The kind that it returns. */
  readonly to: string;
  /** The options that it takes, by name. */
  readonly options?: Readonly<Record<string, OptionDeclaration>>;
  /** Makes the value that goes on towards the format. */
  convert(value: Value, context: WriteContext): Value | Promise<Value>;
}

/** The formats that `read` and `write` know. */
export const fileFormats: ExtensionPoint<FileFormat> = /* @__PURE__ */ defineExtensionPoint('fileFormats');

/** The converters that `write` may use. */
export const converters: ExtensionPoint<Converter> = /* @__PURE__ */ defineExtensionPoint('converters');
