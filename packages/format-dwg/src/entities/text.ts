import {
  AttributeDefinition,
  type AttributeBase,
  type CadAttributeTemplate,
  type CadTextEntityTemplate,
  type MText,
  type TextEntity,
} from '@node-projects/acad-ts';
import { degrees } from '../tags/tag-writer.js';
import type { EntityOutput, TemplateOf } from './entity.js';
import { writePlane } from './plane.js';

const DYNAMIC_COLUMNS = 2;

export function writeText(template: TemplateOf<TextEntity, CadTextEntityTemplate>, output: EntityOutput): void {
  writeLineOfText(template, output);
  output.out.tags(100, 'AcDbText', 73, template.cadObject.verticalAlignment);
}

export function writeAttribute(template: TemplateOf<AttributeBase, CadAttributeTemplate>, output: EntityOutput): void {
  const { cadObject: attribute, mTextTemplate } = template;
  const { out } = output;
  writeLineOfText(template, output);
  if (attribute instanceof AttributeDefinition) out.tags(100, 'AcDbAttributeDefinition', 3, attribute.prompt);
  else out.tags(100, 'AcDbAttribute');
  out.tags(2, attribute.tag, 70, attribute.flags, 74, attribute.verticalAlignment);
  if (!mTextTemplate) return;
  out.tags(101, 'Embedded Object');
  writeParagraphs(mTextTemplate as unknown as TemplateOf<MText, CadTextEntityTemplate>, output);
}

export function writeMText(template: TemplateOf<MText, CadTextEntityTemplate>, output: EntityOutput): void {
  const { out } = output;
  const text = template.cadObject;
  out.tags(100, 'AcDbMText');
  writeParagraphs(template, output);
  if (!text.columnData?.columnType) return;
  const { columnType, width, gutter, autoHeight, flowReversed, heights } = text.columnData;
  // The library drops the number of columns, but their widths and gutters add up to the text's width.
  const fitting = Math.max(1, Math.round((text.rectangleWidth + gutter) / (width + gutter)));
  out.tags(101, 'Embedded Object', 70, text.attachmentPoint, 10, text.alignmentPoint, 11, text.insertPoint);
  out.tags(40, text.rectangleWidth, 41, text.rectangleHeight, 71, columnType);
  out.tags(72, Number(columnType) === DYNAMIC_COLUMNS ? heights.length : fitting);
  out.tags(44, width, 45, gutter, 73, autoHeight, 74, flowReversed);
  // A column that is as high as its text has a negative height, where DXF has 0.
  out.each(
    46,
    heights.map((height) => Math.max(height, 0)),
  );
}

function writeLineOfText(template: TemplateOf<TextEntity, CadTextEntityTemplate>, { out, names }: EntityOutput): void {
  const text = template.cadObject;
  out.tags(100, 'AcDbText', 10, text.insertPoint, 40, text.height, 1, text.value, 50, degrees(text.rotation));
  out.tags(41, text.widthFactor, 51, degrees(text.obliqueAngle), 7, names.of(template.styleHandle));
  out.tags(71, text.mirror, 72, text.horizontalAlignment);
  if (text.horizontalAlignment || text.verticalAlignment) out.tags(11, text.alignmentPoint);
  writePlane(out, text);
}

function writeParagraphs(template: TemplateOf<MText, CadTextEntityTemplate>, { out, names }: EntityOutput): void {
  const text = template.cadObject;
  out.tags(10, text.insertPoint, 40, text.height, 41, text.rectangleWidth, 46, text.rectangleHeight);
  out.tags(71, text.attachmentPoint, 72, text.drawingDirection, 1, text.value, 7, names.of(template.styleHandle));
  writePlane(out, text);
  out.tags(11, text.alignmentPoint, 73, text.lineSpacingStyle, 44, text.lineSpacing);
  if (!text.backgroundFillFlags) return;
  out.tags(90, text.backgroundFillFlags);
  if (text.backgroundColor) out.color(text.backgroundColor, 63, 421);
  out.tags(45, text.backgroundScale);
}
