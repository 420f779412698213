/** What each package may import, besides all that those may import. docs/architecture.md shows the same table. */
const ARROWS = {
  core: [],
  registry: ['core'],
  deflate: ['core'],
  streaming: ['registry', 'deflate'],
  formats: ['registry'],
  'geometry-2d': ['registry'],
  'geometry-3d': ['geometry-2d'],
  curves: ['geometry-2d', 'geometry-3d'],
  areas: ['curves'],
  imaging: ['geometry-2d'],
  filters: ['imaging'],
  texture: ['imaging', 'formats'],
  graphics: ['areas', 'texture', 'filters'],
  raster: ['graphics', 'filters'],
  text: ['graphics', 'deflate'],
  cutting: ['graphics'],
  'format-dxf': ['graphics'],
  'format-svg': ['graphics', 'deflate'],
  'format-pdf': ['graphics', 'deflate'],
  'format-gcode': ['cutting', 'raster', 'image-io'],
  'format-dwg': ['format-dxf'],
  'format-graf': ['formats', 'streaming'],
  'image-io': ['formats', 'imaging'],
  'format-png': ['image-io', 'deflate'],
  'format-jpeg': ['image-io'],
  'format-tiff': ['image-io', 'deflate'],
  'format-bmp': ['image-io'],
  'format-gif': ['image-io'],
  'format-webp': ['image-io'],
  'format-ktx2': ['texture', 'image-io'],
  icc: ['imaging'],
};

/** Every package that `name` may import. One that the table does not list may import none. */
export function allowedImports(name) {
  if (name === 'grafport') return Object.keys(ARROWS);
  if (name === 'viewer') return [...Object.keys(ARROWS), 'grafport'];
  return [...new Set((ARROWS[name] ?? []).flatMap((direct) => [direct, ...allowedImports(direct)]))];
}
