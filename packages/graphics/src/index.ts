/**
 * Shapes, groups, drawings and the Port contract of Grafport.
 *
 * @module @grafport/graphics
 */
export { Bundle, type BundleLike } from './model/style/bundle.js';
export { Camera, type CameraInit, type PerspectiveInit, type View } from './space/camera.js';
export { CanvasPort, type CanvasPortOptions } from './canvas/canvas-port.js';
export type { CanvasContext, CanvasMaker } from './canvas/surfaces.js';
export { Drawing, type DrawingInit } from './model/drawing.js';
export type { DirectedRun } from './text/bidi.js';
export { FontSet } from './text/font-set.js';
export { fontProviders, fonts, type Font, type FontProvider, type FontRequest, type FontSource } from './text/font.js';
export type { Glyph, ShapedGlyph, ShapingOptions } from './text/font.js';
export { loadFont } from './text/matching.js';
export type { DrawingText } from './text/texts.js';
export type { TypesetGlyph, Typeface } from './text/typeface.js';
export { fillRuleOf, traceGeometry, type Geometry, type Geometry3 } from './model/geometry.js';
export {
  Gradient,
  LinearGradient,
  RadialGradient,
  type GradientInit,
  type GradientStop,
  type LinearGradientInit,
  type RadialGradientInit,
  type Spread,
} from './model/style/gradient.js';
export { Filter, type FilterInit } from './model/effects/filter.js';
export { Mask } from './model/effects/mask.js';
export { Pattern } from './model/effects/pattern.js';
export { Graphic } from './model/graphic.js';
export { Group, type GroupOptions, type Role } from './model/group.js';
export { stretchOf } from './model/affine.js';
export { curvesOf } from './model/placed-curves.js';
export { splitAtGaps, toEdges, toLinesAndArcs } from './model/runs.js';
export { BlockIndex } from './model/tree/block-index.js';
export { mapShapes } from './model/tree/map-shapes.js';
export { Place } from './model/tree/place.js';
export { walkGraphics } from './model/tree/walk.js';
export { ImageEmbedder, type EmbeddedImage } from './sheet/image-embedder.js';
export { layOutPages, layOutPagesInTurns, layOutSheet, layOutSheetInTurns } from './sheet/lay-out.js';
export type { Sheet } from './sheet/sheet.js';
export { traceOutline } from './sheet/trace-outline.js';
export { cutEndlessLines, cutEndlessLinesInTurns } from './drafting/endless-lines.js';
export type { Hit } from './hit/hit.js';
export { ImageGraphic, type ImageGraphicOptions } from './model/image-graphic.js';
export type { Layer, LayerLike } from './model/layer.js';
export type { Layout } from './model/layout.js';
export type { GraphicOptions, ShapeOptions } from './model/meaning.js';
export type { GraphicSource } from './model/source.js';
export type { LayerCurve } from './model/tree/line-work.js';
export { contrastWith, type Paint, type PaintLike } from './model/style/paint.js';
export type { LineCap, LineJoin, Pen, PenLike, PenStyle } from './model/style/pen.js';
export { graphicsPlugin } from './plugin.js';
export type { ClipArea, GroupEffects, PlacedFilter, PlacedMask, Port, PortSettings, Style } from './model/port.js';
export { Shape } from './model/shape.js';
export { Shape3 } from './model/shape3.js';
export { TexturePaint, type Sampling } from './model/style/texture-paint.js';
export { TRANSFER_MODES, type TransferMode } from './model/style/transfer-mode.js';
export { composeTransforms, type AnyTransform, type Pivot } from './model/transforms.js';
export { UNITS, unitsPerInch, type Unit } from '@grafport/core';
export { DRAWING_OPTIONS } from './options.js';
