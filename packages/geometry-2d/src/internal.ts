// Shared by Grafport's own packages, which are released together. Not part of the public API.
export { checkInstance, checkNumber, copyCoordinates, isList, toCoordinates, toVector } from './arguments.js';
export { adopt, BasePolyline, blankCoordinates, coordinatesOf } from './base-polyline.js';
export { BaseTransform, inverseOf, matrixOf, transformCoordinates } from './base-transform.js';
export { checkTransform } from './check-transform.js';
export { extentOf, nearestOnChain, reverseChain } from './kernel/chain.js';
export { cosSin } from './kernel/degrees.js';
export { chainMeetsBox } from './kernel/edges-in-box.js';
export {
  applyMatrix,
  hasIdentityRows,
  mapCoordinates,
  meetsHorizon,
  multiplyMatrices,
  rowTimesPoint,
} from './kernel/matrix.js';
export { crossing } from './kernel/ring.js';
export { mix, norm, pinBetween, rescaleForLength, roundHalfUp, unitScale } from './kernel/scalars.js';
export { adoptPolygon, FILL_RULES } from './polygon.js';
export { adoptPolyline } from './polyline.js';
export { runType, tupleType } from './stored-types.js';
