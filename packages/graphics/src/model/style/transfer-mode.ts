/** Every {@link TransferMode}. */
export const TRANSFER_MODES = /* @__PURE__ */ Object.freeze([
  'normal',
  'multiply',
  'screen',
  'overlay',
  'darken',
  'lighten',
  'color-dodge',
  'color-burn',
  'hard-light',
  'soft-light',
  'difference',
  'exclusion',
  'hue',
  'saturation',
  'color',
  'luminosity',
] as const);

/**
 * How what is drawn is mixed with what lies under it. These are the blend modes of CSS and PDF.
 *
 * @useDeclaredType
 */
export type TransferMode = (typeof TRANSFER_MODES)[number];
