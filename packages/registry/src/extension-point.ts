import { invalidArgument } from '@grafport/core/internal';

/** What a plugin adds to an extension point. */
export interface Entry {
  /** Unique within its extension point. */
  readonly id: string;
  /**
   * If true, it gives way to another plugin's entry with the same id, where they would conflict. Built-ins that are
   * added in later releases set this, so that they break no program that has its own.
   */
  readonly yields?: boolean;
}

/** A named place where plugins add entries of type `T`. */
export interface ExtensionPoint<T extends Entry> {
  /** Two points with the same name are the same point. */
  readonly name: string;
  /** Carries `T` for the compiler; never set. */
  readonly entryType?: T;
}

/** Declares an extension point. Points are matched by name, so two copies of a package agree. */
export function defineExtensionPoint<T extends Entry>(name: string): ExtensionPoint<T> {
  if (typeof name !== 'string' || name === '') throw invalidArgument("An extension point's name", 'a word', name);
  return Object.freeze({ name });
}
