import type { Cluster } from '../text/shape-line.js';
import type { Letter } from '../text/spans.js';
import type { Box } from './boxes.js';
import type { HtmlSpan } from './paragraph.js';

/** Something in a box, placed from the corner of its content. */
export type Part =
  | { readonly kind: 'box'; readonly x: number; readonly y: number; readonly laid: Laid }
  | {
      readonly kind: 'text';
      readonly x: number;
      readonly baseline: number;
      readonly clusters: readonly Cluster<Letter<HtmlSpan>>[];
      readonly text: string;
    };

/** A box that has been laid out. Its size is that of its borders' outside, and lists of sides start at the top. */
export interface Laid {
  readonly box: Box;
  readonly width: number;
  readonly height: number;
  readonly margins: readonly number[];
  readonly insets: readonly number[];
  /** Of its last line, from its top. */
  readonly baseline: number | undefined;
  readonly parts: readonly Part[];
}
