import type { Point } from '@grafport/geometry-2d';
import type { Drafter } from './drafter.js';
import type { Measurement } from './wording.js';

/** A dimension's point in its plane, by the group code of its x. */
export type Points = (code: number) => Point;

/** What one kind of dimension measures, and how it is drawn. */
export interface Figure extends Measurement {
  draw(drafter: Drafter): void;
}
