// What the element and its worker say to each other. The worker keeps the file, so the page never handles a large value.
// A `Spot` is in CSS pixels of the stage. A `Place` or an `Extent` is in the drawing's coordinates, with y turned to point down.
import type { Unit } from '@grafport/core';
import type { OptionDeclaration, Options, Warning, WriteResult } from '@grafport/formats';
import type { Extent, Spot, View } from './view.js';

/** Rows of a table, ready to show. */
export type Facts = [label: string, text: string][];

export type Theme = 'light' | 'dark';

export type Place = Spot;

/** What changes as layers are shown and hidden. */
export interface Measurements {
  /** What a fitted view holds. */
  readonly extent: Extent;
  readonly facts: Facts;
}

export interface LayerSummary {
  readonly name: string;
  readonly visible: boolean;
  /** As CSS, if it has one of its own. */
  readonly color: string | undefined;
}

/** What the page needs to know of an open file, in its current layout and unit. */
export interface Summary extends Measurements {
  readonly kind: 'drawing' | 'image' | 'texture';
  readonly format: string;
  /** With `'up'`, the drawing's own y is the negative of a `Place`'s. */
  readonly yAxis: 'up' | 'down';
  /** The unit of lengths, and how many of it make one step of the coordinates. */
  readonly ruler: { readonly unit: string | undefined; readonly factor: number };
  /** The unit that the file states. */
  readonly ownUnit: Unit | undefined;
  readonly layers: readonly LayerSummary[];
  /** The sheets besides the model. */
  readonly layouts: readonly string[];
  /** The one that is shown, or `undefined` for the model. */
  readonly layout: string | undefined;
  readonly warnings: readonly Warning[];
}

/** A shape that was clicked. Numbers are in the ruler's unit. */
export interface Selection {
  readonly layer: string | undefined;
  /** Missing for an image or a text. */
  readonly length: number | undefined;
  /** Only for a closed shape. */
  readonly area: number | undefined;
  readonly text: string | undefined;
  readonly facts: Facts;
}

/** Where a measurement's point goes. */
export interface Snap extends Place {
  /** `undefined` where nothing is near, and the point is the pointer's own. */
  readonly kind: 'end' | 'midpoint' | 'center' | 'crossing' | undefined;
}

export interface TextMatch {
  readonly text: string;
  readonly layer: string | undefined;
  readonly extent: Extent;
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

/** How far a job has come. `fraction` is missing where that cannot be known. */
export interface Progress {
  readonly step: 'Loading' | 'Reading' | 'Preparing' | 'Writing';
  readonly fraction?: number;
}

/** What a worker does. Long jobs pause, so that others are answered meanwhile. */
export interface Jobs {
  /** Once for each worker. It shows the model, or the first layout of a file whose model is empty. */
  open(file: File): Promise<Summary>;
  /** A layout by its name, or the model. An unknown name is an error. */
  showLayout(name: string | undefined): Promise<Summary>;
  /** Relabels the model's numbers, or with `undefined` goes back to the file's own unit. */
  setUnit(unit: Unit | undefined): Promise<Summary>;
  /** In the order of the summary's layers. */
  showLayers(visible: readonly boolean[]): Promise<Measurements>;
  /** An opaque frame, with the selection. A later call cuts this one short, which then gives `undefined`. */
  paint(view: View, pixelRatio: number, theme: Theme): Promise<ImageBitmap | undefined>;
  /** Highlights and describes the shape within `reach` CSS pixels of `spot`, if there is one. */
  select(view: View, spot: Spot, reach: number): Promise<Selection | undefined>;
  deselect(): void;
  snap(view: View, spot: Spot, reach: number): Snap;
  /** The visible texts that hold `query`, in any letter case: the first 200, and how many there are. */
  search(query: string): Promise<{ matches: TextMatch[]; count: number }>;
  /** This fetches the code of every format and step, so call it only when a form is opened. */
  targets(): Promise<Target[]>;
  /** Writes what is shown: its layout, layers and unit. The options are text, as typed into a form. */
  convert(format: string, options: Options): Promise<WriteResult>;
  /** Stops `convert`, which then fails. */
  cancel(): void;
}

/** From the page to a worker. */
export interface Request {
  readonly id: number;
  readonly job: keyof Jobs;
  readonly args: unknown[];
}

/** From a worker to the page. An error has the message and the code of a `GrafportError`. */
export type Reply =
  | { id: number; progress: Progress }
  | { id: number; result: unknown }
  | { id: number; error: string; code: string | undefined };
