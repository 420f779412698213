// Shared by Grafport's own packages, which are released together. Not part of the public API.
export { parseCssColor } from './css-color.js';
export { parseResolution, toResolution } from './resolution.js';
export { parseBackground } from './background.js';
export { profileModel } from './color-profile.js';
export { DITHERS } from './convert.js';
export { activeArea, bitmapLike, writablePixelsOf } from './derive.js';
export { pixelsOf } from './image-record.js';
export { ORIENTATIONS, turnPair, uprightToStored } from './orientation.js';
export { copyBits } from './pixel-formats/bits.js';
export { toPixelFormat } from './pixel-formats/built-in.js';
export { colorModelOf, hasAlpha, isIndexed, rowBytesOf, type ColorModel } from './pixel-formats/layout.js';
export { createRowConverter } from './pixel-formats/row-converter.js';
export { linearTable, toEncoded, toLinear } from './srgb.js';
