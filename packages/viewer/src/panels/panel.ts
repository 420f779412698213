import type { OpenFile } from '../open-file.js';
import type { Progress } from '../protocol.js';
import type { Extent } from '../view.js';

/** What is shown beside the picture. It is made when first opened, and lasts as long as its file. */
export interface Panel {
  readonly element: HTMLElement;
  /** Called after the layers, the layout or the unit have changed. */
  refresh?(): void;
}

export interface PanelContext {
  readonly file: OpenFile;
  goTo(extent: Extent): void;
  onProgress(progress: Progress): void;
}
