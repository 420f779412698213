import type { OptionDeclaration, Options, Warning, WriteResult } from 'grafport';
import type { Extent, Spot, View } from './view.js';

/** Rows of a table, ready to show. */
export type Facts = [label: string, text: string][];

/** What is behind a drawing: its own background, or a dark one. CAD colours are often chosen for a dark screen. */
export type Paper = 'own' | 'dark';

/** What changes as layers are shown and hidden. */
export interface Measurements {
  readonly extent: Extent;
  readonly facts: Facts;
}

/** An option that has an effect on an export, as plain data. */
export interface ExportOption extends Pick<OptionDeclaration, 'type' | 'description' | 'choices' | 'unit' | 'default'> {
  readonly name: string;
  readonly label: string;
  readonly group: string;
}

/** A format that the open file can be written in. */
export interface Target {
  readonly id: string;
  readonly extension: string;
  readonly options: readonly ExportOption[];
}

/** What the page needs to know of an open file. */
export interface Summary extends Measurements {
  readonly kind: 'drawing' | 'image' | 'texture';
  readonly format: string;
  /** The unit of the scale bar, and how many of it make one unit of the drawing. */
  readonly ruler: { readonly unit: string | undefined; readonly factor: number };
  readonly layers: readonly { readonly name: string; readonly visible: boolean; readonly color: string | undefined }[];
  readonly warnings: readonly Warning[];
  readonly targets: readonly Target[];
}

/** How far a job has come. `fraction` is missing where that cannot be known. */
export interface Progress {
  readonly step: string;
  readonly fraction?: number;
}

/** What a worker does. It keeps the file that it opens, so that the page never handles a large value. */
export interface Jobs {
  open(file: File): Promise<Summary>;
  showLayers(visible: readonly boolean[]): Measurements;
  /** Highlights and describes the shape within `reach` CSS pixels of `spot`, if there is one. */
  select(view: View, spot: Spot, reach: number): Facts | undefined;
  deselect(): void;
  paint(view: View, pixelRatio: number, paper: Paper): ImageBitmap;
  /** The open value as a .graf file. */
  save(): Uint8Array;
  convert(graf: Uint8Array, format: string, options: Options): Promise<WriteResult>;
}

/** From the page to a worker. */
export interface Request {
  readonly id: number;
  readonly job: keyof Jobs;
  readonly args: unknown[];
}

/** From a worker to the page. */
export type Reply = { progress: Progress } | { id: number; result: unknown } | { id: number; error: string };
