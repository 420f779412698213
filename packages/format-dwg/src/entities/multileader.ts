import {
  ACadVersion,
  type CadMLeaderAnnotContextTemplate,
  type CadMLeaderStyleTemplate,
  type CadMLeaderTemplate,
  type Color,
  type LeaderRoot,
  type MultiLeader,
  type MultiLeaderObjectContextData,
  type MultiLeaderStyle,
} from '@node-projects/acad-ts';
import { COLOR_METHOD } from '../objects/bit-stream.js';
import type { Output } from '../tags/record.js';
import type { TemplateOf } from './entity.js';

type Context = MultiLeaderObjectContextData;
type LineHandles = CadMLeaderAnnotContextTemplate['leaderLineTemplates'][number];

export function writeMultileader(template: TemplateOf<MultiLeader, CadMLeaderTemplate>, output: Output): void {
  const { out, version } = output;
  const leader = template.cadObject;
  out.tags(100, 'AcDbMLeader', 270, 2);
  writeContext(leader.contextData, template.cadMLeaderAnnotContextTemplate, output);
  out.tags(340, template.leaderStyleHandle, 90, leader.propertyOverrideFlags, 170, leader.pathType);
  out.tags(91, packed(leader.lineColor), 341, template.leaderLineTypeHandle, 171, leader.leaderLineWeight);
  out.tags(290, leader.enableLanding, 291, leader.enableDogleg, 41, leader.landingDistance);
  out.tags(342, template.arrowheadHandle || undefined, 42, leader.arrowheadSize, 172, leader.contentType);
  out.tags(343, template.mTextStyleHandle, 173, leader.textLeftAttachment, 95, leader.textRightAttachment);
  out.tags(174, leader.textAngle, 175, leader.textAlignment, 92, packed(leader.textColor), 292, leader.textFrame);
  out.tags(344, template.blockContentHandle || undefined, 93, packed(leader.blockContentColor));
  out.tags(10, leader.blockContentScale, 43, leader.blockContentRotation, 176, leader.blockContentConnection);
  out.tags(293, leader.enableAnnotationScale);
  for (const attribute of leader.blockAttributes) {
    out.tags(330, template.blockAttributeHandles.get(attribute), 177, attribute.index);
    out.tags(44, attribute.width, 302, attribute.text);
  }
  out.tags(294, leader.textDirectionNegative, 178, leader.textAligninIPE, 179, leader.textAttachmentPoint);
  out.tags(45, leader.scaleFactor);
  if (version < ACadVersion.AC1024) return;
  out.tags(271, leader.textAttachmentDirection, 272, leader.textBottomAttachment, 273, leader.textTopAttachment);
}

function writeContext(context: Context, handles: CadMLeaderAnnotContextTemplate, output: Output): void {
  const { out, version } = output;
  out.tags(300, 'CONTEXT_DATA{', 40, context.scaleFactor, 10, context.contentBasePoint, 41, context.textHeight);
  out.tags(140, context.arrowheadSize, 145, context.landingGap, 174, context.textLeftAttachment);
  out.tags(175, context.textRightAttachment, 176, context.textAlignment, 177, context.blockContentConnection);
  out.tags(290, context.hasTextContents);
  if (context.hasTextContents) writeLabel(context, handles, output);
  out.tags(296, context.hasContentsBlock);
  if (context.hasContentsBlock) writeBlock(context, handles, output);
  out.tags(110, context.basePoint, 111, context.baseDirection, 112, context.baseVertical, 297, context.normalReversed);
  const lineHandles = handles.leaderLineTemplates.values();
  for (const root of context.leaderRoots) writeRoot(root, lineHandles, output);
  if (version >= ACadVersion.AC1024) out.tags(272, context.textBottomAttachment, 273, context.textTopAttachment);
  out.tags(301, '}');
}

function writeLabel(context: Context, handles: CadMLeaderAnnotContextTemplate, { out }: Output): void {
  out.tags(304, context.textLabel, 11, context.textNormal, 340, handles.textStyleHandle, 12, context.textLocation);
  out.tags(13, context.direction, 42, context.textRotation, 43, context.boundaryWidth, 44, context.boundaryHeight);
  out.tags(45, context.lineSpacingFactor, 170, context.lineSpacing, 90, packed(context.textColor));
  out.tags(171, context.textAttachmentPoint, 172, context.flowDirection, 91, packed(context.backgroundFillColor));
  out.tags(141, context.backgroundScaleFactor, 92, context.backgroundTransparency, 291, context.backgroundFillEnabled);
  out.tags(292, context.backgroundMaskFillOn, 173, context.columnType, 293, context.textHeightAutomatic);
  out.tags(142, context.columnWidth, 143, context.columnGutter, 294, context.columnFlowReversed);
  out.each(144, context.columnSizes);
  out.tags(295, context.wordBreak);
}

function writeBlock(context: Context, handles: CadMLeaderAnnotContextTemplate, { out }: Output): void {
  out.tags(341, handles.blockRecordHandle, 14, context.blockContentNormal, 15, context.blockContentLocation);
  out.tags(16, context.blockContentScale, 46, context.blockContentRotation, 93, packed(context.blockContentColor));
  const m = context.transformationMatrix;
  out.each(47, [m.m00, m.m10, m.m20, m.m30, m.m01, m.m11, m.m21, m.m31]);
  out.each(47, [m.m02, m.m12, m.m22, m.m32, m.m03, m.m13, m.m23, m.m33]);
}

function writeRoot(root: LeaderRoot, lineHandles: Iterator<LineHandles, undefined>, { out, version }: Output): void {
  const isR2010 = version >= ACadVersion.AC1024;
  out.tags(302, 'LEADER{', 290, root.contentValid, 291, root.unknown, 10, root.connectionPoint, 11, root.direction);
  for (const { startPoint, endPoint } of root.breakStartEndPointsPairs) out.tags(12, startPoint, 13, endPoint);
  out.tags(90, root.leaderIndex, 40, root.landingDistance);
  for (const line of root.lines) {
    const handles = lineHandles.next().value;
    out.tags(304, 'LEADER_LINE{');
    out.each(10, line.points);
    if (line.startEndPoints.length > 0) out.tags(90, line.segmentIndex);
    for (const { startPoint, endPoint } of line.startEndPoints) out.tags(11, startPoint, 12, endPoint);
    out.tags(91, line.index);
    if (isR2010 && line.overrideFlags) {
      out.tags(170, line.pathType, 92, packed(line.lineColor), 340, handles?.lineTypeHandle, 171, line.lineWeight);
      out.tags(40, line.arrowheadSize, 341, handles?.arrowSymbolHandle, 93, line.overrideFlags);
    }
    out.tags(305, '}');
  }
  out.tags(271, isR2010 ? root.textAttachmentDirection : undefined, 303, '}');
}

export function writeMultileaderStyle(
  template: TemplateOf<MultiLeaderStyle, CadMLeaderStyleTemplate>,
  { out }: Output,
): void {
  const style = template.cadObject;
  out.tags(100, 'AcDbMLeaderStyle', 170, style.contentType, 173, style.pathType, 91, packed(style.lineColor));
  out.tags(340, template.leaderLineTypeHandle, 92, style.leaderLineWeight, 290, style.enableLanding);
  out.tags(42, style.landingGap, 291, style.enableDogleg, 43, style.landingDistance, 3, style.description);
  out.tags(341, template.arrowheadHandle || undefined, 44, style.arrowheadSize, 300, style.defaultTextContents);
  out.tags(342, template.mTextStyleHandle, 174, style.textLeftAttachment, 178, style.textRightAttachment);
  out.tags(175, style.textAngle, 176, style.textAlignment, 93, packed(style.textColor), 45, style.textHeight);
  out.tags(292, style.textFrame, 297, style.textAlignAlwaysLeft, 46, style.alignSpace);
  const { x, y, z } = style.blockContentScale;
  out.tags(343, template.blockContentHandle || undefined, 94, packed(style.blockContentColor), 47, x, 49, y, 140, z);
  out.tags(293, style.enableBlockContentScale, 141, style.blockContentRotation, 294, style.enableBlockContentRotation);
  out.tags(177, style.blockContentConnection, 142, style.scaleFactor, 296, style.isAnnotative, 143, style.breakGapSize);
}

/** A colour in 32 bits, as multileaders have it in DXF too. */
function packed(color: Color): number {
  if (color.isTrueColor) return (COLOR_METHOD.rgb << 24) | color.trueColor;
  if (color.isByLayer) return COLOR_METHOD.byLayer << 24;
  if (color.isByBlock) return COLOR_METHOD.byBlock << 24;
  return color.index > 256 ? COLOR_METHOD.none << 24 : (COLOR_METHOD.index << 24) | color.index;
}
