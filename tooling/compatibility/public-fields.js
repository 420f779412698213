// What a program can read from a stored value, as JSON. It is taken with the released library, and so still tells
// when today's reader and today's constructors lose the same field.

// prettier-ignore
const FIELDS = [
  'typeId', 'x', 'y', 'z', 'w', 'r', 'g', 'b', 'a', 'start', 'end', 'left', 'top', 'right', 'bottom', 'min', 'max',
  'radiusX', 'radiusY', 'rotation', 'fillRule', 'closed', 'order', 'points', 'knots', 'weights',
  'id', 'options', 'grid', 'from', 'to', 'up', 'view', 'near', 'fieldOfView',
  'image', 'levels', 'content', 'wrap', 'strength', 'cells', 'colors', 'texture',
  'stops', 'spread', 'radius', 'focus', 'focusRadius', 'fill', 'pen', 'opacity', 'sampling', 'transferMode',
  'geometry', 'bundle', 'origin', 'transform', 'children', 'clip', 'layer', 'role',
  'root', 'layers', 'unit', 'yAxis', 'page', 'background',
];

// prettier-ignore
const IMAGE_FIELDS = [
  'typeId', 'width', 'height', 'format', 'data', 'toRgba8', 'colorTable', 'colorProfile', 'resolution', 'resolutionKnown', 'orientation',
  'rasterBounds', 'sourceOrigin', 'tileSize',
];

const FIELDS_OF_TYPE = {
  'grafport.Bitmap': IMAGE_FIELDS,
  'grafport.RasterImage': IMAGE_FIELDS,
  'grafport.Transform': ['typeId', 'toArray'],
  'grafport.Transform3': ['typeId', 'toArray'],
  'grafport.Ellipse': [...FIELDS, 'center'],
  'grafport.RadialGradient': [...FIELDS, 'center'],
  'grafport.Loop': ['typeId', 'curves', 'fillRule'],
  'grafport.ScanOrder': ['typeId', 'id', 'options'],
};

const isList = (value) => Array.isArray(value) || ArrayBuffer.isView(value);
const read = (value, field) => (typeof value[field] === 'function' ? value[field]() : value[field]);

function fieldsOf(value) {
  if (value.typeId === undefined) return Object.keys(value);
  // The empty curve throws when it is asked for its order.
  if (value.typeId.startsWith('grafport.Curve') && value.isEmpty()) return ['typeId', 'isEmpty'];
  return FIELDS_OF_TYPE[value.typeId] ?? FIELDS;
}

/** With `like`, an earlier result, it reads just the fields which that has. So a field may be added. */
export function publicFields(value, like) {
  if (typeof value === 'number' && (Object.is(value, -0) || !Number.isFinite(value))) return value.toLocaleString('en');
  if (typeof value !== 'object' || value === null) return value;
  if (isList(value)) return Array.from(value, (item, i) => publicFields(item, like?.[i]));
  if (value.layout) return value.id; // A pixel format.
  const fields = (like ? Object.keys(like) : fieldsOf(value)).map((field) => [field, read(value, field)]);
  const present = fields.filter(([, content]) => content !== undefined);
  return Object.fromEntries(present.map(([field, content]) => [field, publicFields(content, like?.[field])]));
}
