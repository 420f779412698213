/* eslint-disable @typescript-eslint/no-namespace */

/** The element `<grafport-viewer>`, which importing this package defines. */
export interface GrafportViewer extends HTMLElement {
  /** The attribute `src`: the address of the file to show. */
  src: string;
  /** The layout on show, or `''` for the model. Setting it sets the attribute `layout`. */
  layout: string;
  /** The attribute `theme`. With `''` the viewer follows the system. */
  theme: 'light' | 'dark' | '';
  /** The attribute `controls`: whether the toolbar, the panels and the tabs are shown. */
  controls: boolean;
  /** The layers of the open file, as they are now. */
  readonly layers: readonly GrafportViewer.Layer[];
  /** The names of the open file's layouts, without the model. */
  readonly layouts: readonly string[];
  /**
   * Shows a file, and resolves after the `load` event. A bad file rejects after the `error` event. A newer file, or
   * removing the element, rejects with an `AbortError`. A rejection that nobody waits for is not reported as unhandled.
   */
  open(file: Blob | ArrayBuffer | ArrayBufferView): Promise<void>;
  /** Pans and zooms to show all that is visible. */
  fit(): void;
  /** Shows or hides a layer. A name that the file lacks is a `RangeError`. */
  setLayerVisible(name: string, visible: boolean): void;
  /** Listens for one of the viewer's own events. They do not bubble. */
  addEventListener<Type extends keyof GrafportViewer.Events>(
    type: Type,
    listener: (event: CustomEvent<GrafportViewer.Events[Type]>) => void,
    options?: boolean | AddEventListenerOptions,
  ): void;
  /** Listens for an event that every element has. */
  addEventListener<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
    options?: boolean | AddEventListenerOptions,
  ): void;
  /** Listens for any other event. */
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
  /** Stops listening for one of the viewer's own events. */
  removeEventListener<Type extends keyof GrafportViewer.Events>(
    type: Type,
    listener: (event: CustomEvent<GrafportViewer.Events[Type]>) => void,
    options?: boolean | EventListenerOptions,
  ): void;
  /** Stops listening for an event that every element has. */
  removeEventListener<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
    options?: boolean | EventListenerOptions,
  ): void;
  /** Stops listening for any other event. */
  removeEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | EventListenerOptions,
  ): void;
}

/** The types of the viewer's layers and events. */
export declare namespace GrafportViewer {
  /** The `detail` of each event. */
  interface Events {
    /** A file is open, and its first frame is drawn if the element is on show. */
    load: Loaded;
    /** A file could not be fetched, read or drawn, or it lacks the layout that was asked for. */
    error: Failure;
    /** A file is being opened or exported. */
    progress: Progress;
    /** A shape was selected, or with `null` the selection was cleared. */
    select: Selection | null;
    /** The last point of a distance or an angle was placed. */
    measure: Measurement;
  }

  /** A layer of a drawing. */
  interface Layer {
    /** Its name in the file. */
    readonly name: string;
    /** Whether it is shown. */
    readonly visible: boolean;
    /** Its colour as CSS, if it has one. */
    readonly color: string | undefined;
  }

  /** A place in the drawing's own coordinates. */
  interface Point {
    /** To the right. */
    readonly x: number;
    /** Up in a DXF, and down in an SVG or an image. */
    readonly y: number;
  }

  /** What was opened. */
  interface Loaded {
    /** The file's name. */
    readonly name: string;
    /** The id of its format, such as `'dxf'`. */
    readonly format: string;
    /** The unit of lengths, if the file has one. */
    readonly unit: string | undefined;
    /** What could not be shown as the file has it. */
    readonly warnings: readonly Warning[];
  }

  /** One kind of loss. */
  interface Warning {
    /** What was lost, for people. */
    readonly message: string;
    /** How many times. */
    readonly count: number;
  }

  /** What went wrong. */
  interface Failure {
    /** The cause, for people. */
    readonly message: string;
    /** The code of a `GrafportError`, if it was one. */
    readonly code: string | undefined;
  }

  /** How far the work has come. */
  interface Progress {
    /** What is being done. */
    readonly step: 'loading' | 'reading' | 'preparing' | 'writing';
    /** How much of that step is done, from 0 to 1, where that is known. */
    readonly fraction: number | undefined;
  }

  /** A shape that was selected. */
  interface Selection {
    /** Where the user pointed. */
    readonly point: Point;
    /** The shape's layer. */
    readonly layer: string | undefined;
    /** Its length in `unit`. Texts and images have none. */
    readonly length: number | undefined;
    /** The area of a closed shape, in `unit` squared. */
    readonly area: number | undefined;
    /** What a text says. */
    readonly text: string | undefined;
    /** The unit of lengths, if there is one. */
    readonly unit: string | undefined;
  }

  /** A distance or an angle that was measured. */
  interface Measurement {
    /** Which of the two it is. */
    readonly kind: 'distance' | 'angle';
    /** The two ends of a distance, or the three points of an angle with its corner in the middle. */
    readonly points: readonly Point[];
    /** The distance, or the angle from 0 to 180. */
    readonly value: number;
    /** The unit of lengths, if there is one, or `'deg'` for an angle. */
    readonly unit: string | undefined;
  }
}
