/**
 * Shapes, groups, drawings and the Port contract of Grafport.
 *
 * @module @grafport/graphics
 */
export { Bundle, type BundleLike } from './bundle.js';
export { Camera, type CameraInit, type PerspectiveInit, type View } from './camera.js';
export { CanvasPort, type CanvasPortOptions } from './canvas/canvas-port.js';
export type { CanvasContext, CanvasMaker } from './canvas/surfaces.js';
export { Drawing, type DrawingInit } from './drawing.js';
export { fonts, loadFont, type Font, type FontRequest, type FontSource, type Glyph } from './font.js';
export { fillRuleOf, traceGeometry, type Geometry, type Geometry3 } from './geometry.js';
export {
  Gradient,
  LinearGradient,
  RadialGradient,
  type GradientInit,
  type GradientStop,
  type LinearGradientInit,
  type RadialGradientInit,
  type Spread,
} from './gradient.js';
export { Graphic } from './graphic.js';
export { Group, type GroupOptions, type Role } from './group.js';
export type { Hit } from './hit.js';
export { ImageGraphic, type ImageGraphicOptions } from './image-graphic.js';
export type { Layer, LayerLike } from './layer.js';
export type { LayerCurve } from './line-work.js';
export type { Paint, PaintLike } from './paint.js';
export type { LineCap, LineJoin, Pen, PenLike, PenStyle } from './pen.js';
export { graphicsPlugin } from './plugin.js';
export type { ClipArea, GroupEffects, Port, PortSettings, Style } from './port.js';
export { Shape } from './shape.js';
export { Shape3 } from './shape3.js';
export { TexturePaint, type Sampling } from './texture-paint.js';
export type { TransferMode } from './transfer-mode.js';
export type { AnyTransform, Pivot } from './transforms.js';
export { UNITS, unitsPerInch, type Unit } from './units.js';
