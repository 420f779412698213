import type { ByteWriter } from '@grafport/core';
import type { Sheet } from '@grafport/graphics';
import type { PathWriter } from './path-data.js';

/** Elements that follow one another. Neighbouring paths that look alike share their attributes through a group. */
export class ElementList {
  #style = '';
  /** The first path of its style, until the next element shows whether it needs a group. */
  #first: Sheet.PathNode | undefined;

  /** @param closing - The tag that ends the list. */
  constructor(
    readonly out: ByteWriter,
    private readonly paths: PathWriter,
    private readonly closing = '',
  ) {}

  addPath(node: Sheet.PathNode, style: string): void {
    if (style !== this.#style) {
      this.endPaths();
      this.#style = style;
      this.#first = node;
      return;
    }
    if (this.#first) this.paths.element(this.out.text('<g').text(style).text('>\n'), this.#first, '');
    this.#first = undefined;
    this.paths.element(this.out, node, '');
  }

  /** Call it before anything else is added to `out`. */
  endPaths(): void {
    if (this.#first) this.paths.element(this.out, this.#first, this.#style);
    else if (this.#style) this.out.text('</g>\n');
    this.#style = '';
    this.#first = undefined;
  }

  finish(): void {
    this.endPaths();
    this.out.text(this.closing);
  }
}
