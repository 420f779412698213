export { packRgb } from './convert';
export { bytesAddress, decodeBytes, decodeIndices, encodeBytes, lightAddress, thresholdsAddress } from './linear-rows';
export { addDifference, filterRow } from './resample';
