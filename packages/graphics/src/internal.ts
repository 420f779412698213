// Shared by Grafport's own packages, which are released together. Not part of the public API.
export { boundsOf, cornersOf, curveOf3, curvesOf } from './model/geometry.js';
export { Look } from './model/style/look.js';
export { splitAtGaps, toEdges, toLinesAndArcs } from './steps/machining/runs.js';
export { contrastWith } from './model/style/paint.js';
export { stretchOf } from './sheet/affine.js';
export { frameSheet } from './sheet/frame.js';
export { layOut } from './sheet/lay-out.js';
export * from './sheet/sheet.js';
export { traceOutline } from './sheet/trace-outline.js';
export { TRANSFER_MODES } from './model/style/transfer-mode.js';
export { compose, fromAbove, inSpace, keepsPlane } from './model/transforms.js';
