// Numbers from the TIFF 6.0 specification and its supplements.

export const TAG = {
  subfileType: 254,
  width: 256,
  height: 257,
  bitsPerSample: 258,
  compression: 259,
  photometric: 262,
  fillOrder: 266,
  stripOffsets: 273,
  samplesPerPixel: 277,
  rowsPerStrip: 278,
  stripByteCounts: 279,
  planarConfiguration: 284,
  group3Options: 292,
  predictor: 317,
  whitePoint: 318,
  colorMap: 320,
  tileWidth: 322,
  tileHeight: 323,
  tileOffsets: 324,
  tileByteCounts: 325,
  badFaxLines: 326,
  inkSet: 332,
  extraSamples: 338,
  sampleFormat: 339,
  jpegTables: 347,
  lumaCoefficients: 529,
  chromaSubsampling: 530,
  referenceBlackWhite: 532,
  photoshop: 34377,
  iccProfile: 34675,
  dngVersion: 50706,
} as const;

export const COMPRESSION = {
  none: 1,
  ccittRle: 2,
  group3: 3,
  group4: 4,
  lzw: 5,
  jpeg: 7,
  deflate: 8,
  packBits: 32773,
  oldDeflate: 32946,
} as const;

export const PHOTOMETRIC = {
  whiteIsZero: 0,
  blackIsZero: 1,
  rgb: 2,
  palette: 3,
  cmyk: 5,
  yCbCr: 6,
  cieLab: 8,
  iccLab: 9,
} as const;
export const PREDICTOR = { none: 1, horizontal: 2, float: 3 } as const;
export const SAMPLE_FORMAT = { unsigned: 1, signed: 2, float: 3, untyped: 4 } as const;
export const EXTRA_SAMPLE = { premultipliedAlpha: 1, straightAlpha: 2 } as const;
