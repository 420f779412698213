import type { Bitmap } from '@grafport/imaging';

/** For each bitmap, how many dashed strokes were painted in their mean tone, so that `write` can say so. */
export const tonedStrokes = /* @__PURE__ */ new WeakMap<Bitmap, number>();
