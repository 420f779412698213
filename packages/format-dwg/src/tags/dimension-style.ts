import { ACadVersion, Color, type CadDimensionStyleTemplate, type DimensionStyle } from '@node-projects/acad-ts';
import type { Decoded } from '../objects/object-reader.js';
import { indexOf } from './nearest-index.js';
import type { Output } from './record.js';
import type { TagValue } from './tag-writer.js';

type Groups = Readonly<Record<number, keyof DimensionStyle>>;

// prettier-ignore
const SINCE_R13: Groups = {
  3: 'postFix', 4: 'alternateDimensioningSuffix', 40: 'scaleFactor', 41: 'arrowSize', 42: 'extensionLineOffset',
  43: 'dimensionLineIncrement', 44: 'extensionLineExtension', 45: 'rounding', 46: 'dimensionLineExtension',
  47: 'plusTolerance', 48: 'minusTolerance', 71: 'generateTolerances', 72: 'limitsGeneration', 73: 'textInsideHorizontal',
  74: 'textOutsideHorizontal', 75: 'suppressFirstExtensionLine', 76: 'suppressSecondExtensionLine',
  77: 'textVerticalAlignment', 78: 'zeroHandling', 140: 'textHeight', 141: 'centerMarkSize', 142: 'tickSize',
  143: 'alternateUnitScaleFactor', 144: 'linearScaleFactor', 145: 'textVerticalPosition', 146: 'toleranceScaleFactor',
  147: 'dimensionLineGap', 170: 'alternateUnitDimensioning', 171: 'alternateUnitDecimalPlaces',
  172: 'textOutsideExtensions', 173: 'separateArrowBlocks', 174: 'textInsideExtensions', 175: 'suppressOutsideExtensions',
  176: 'dimensionLineColor', 177: 'extensionLineColor', 178: 'textColor', 271: 'decimalPlaces',
  272: 'toleranceDecimalPlaces', 273: 'alternateUnitFormat', 274: 'alternateUnitToleranceDecimalPlaces', 275: 'angularUnit',
  280: 'textHorizontalAlignment', 281: 'suppressFirstDimensionLine', 282: 'suppressSecondDimensionLine',
  283: 'toleranceAlignment', 284: 'toleranceZeroHandling', 285: 'alternateUnitZeroHandling',
  286: 'alternateUnitToleranceZeroHandling', 288: 'cursorUpdate',
};

/** In these versions the library gives four switches one another's names. */
// prettier-ignore
const UNTIL_R14: Groups = {
  73: 'textOutsideHorizontal', 74: 'suppressFirstExtensionLine', 75: 'suppressSecondExtensionLine',
  76: 'textInsideHorizontal', 270: 'dimensionUnit', 287: 'dimensionFit',
};

// prettier-ignore
const SINCE_R2000: Groups = {
  79: 'angularZeroHandling', 148: 'alternateUnitRounding', 179: 'angularDecimalPlaces', 276: 'fractionFormat',
  277: 'linearUnitFormat', 279: 'textMovement', 289: 'dimensionFit', 371: 'dimensionLineWeight', 372: 'extensionLineWeight',
};

// prettier-ignore
const SINCE_R2007: Groups = {
  49: 'fixedExtensionLineLength', 69: 'textBackgroundFillMode', 90: 'arcLengthSymbolPosition',
  290: 'isExtensionLineLengthFixed',
};

export function writeDimensionStyle({ template }: Decoded<CadDimensionStyleTemplate>, { out, version }: Output): void {
  const style = template.cadObject;
  const isR2000 = version >= ACadVersion.AC1015;
  const groups = { ...SINCE_R13, ...(isR2000 ? SINCE_R2000 : UNTIL_R14) };
  out.tags(70, style.flags);
  for (const [code, key] of Object.entries(version >= ACadVersion.AC1021 ? { ...groups, ...SINCE_R2007 } : groups)) {
    const value = style[key];
    out.tags(Number(code), value instanceof Color ? indexOf(value) : (value as TagValue));
  }
  if (isR2000) out.tags(278, style.decimalSeparator.charCodeAt(0));
  else out.tags(5, template.dimbL_Name, 6, template.dimblK1_Name, 7, template.dimblK2_Name);
  const { textStyleHandle, dimldrblk, dimblk, dimblk1, dimblk2, dimltype, dimltex1, dimltex2 } = template;
  [textStyleHandle, dimldrblk, dimblk, dimblk1, dimblk2, dimltype, dimltex1, dimltex2].forEach((handle, index) =>
    out.tags(340 + index, handle || undefined),
  );
}
