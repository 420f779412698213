import { existsSync, readdirSync } from 'node:fs';

const parts = readdirSync(new URL('packages', import.meta.url)).filter(
  (folder) => folder !== 'grafport' && existsSync(new URL(`packages/${folder}/src/index.ts`, import.meta.url)),
);

/** Fields of types that are written in place, which the comment on their owner explains. */
const inlineFields = {
  '@grafport/formats.prepare': ['warnings'],
  '@grafport/formats.read': ['notes'],
  '@grafport/geometry-2d.PointLike': ['x', 'y'],
  '@grafport/geometry-3d.Point3Like': ['x', 'y', 'z'],
  '@grafport/graphics.BlockIndex.blockOf': ['children', 'uses'],
  '@grafport/graphics.CanvasMaker.__type': ['getContext'],
  '@grafport/graphics.ClipArea': ['geometry'],
  '@grafport/graphics.GradientInit.stops': ['offset', 'color'],
  '@grafport/graphics.LinearGradientInit.stops': ['offset', 'color'],
  '@grafport/graphics.RadialGradientInit.stops': ['offset', 'color'],
  '@grafport/graphics.PaintLike': ['texture', 'transform'],
  '@grafport/graphics.PenLike': ['paint'],
  '@grafport/graphics.stretchOf': ['major', 'minor', 'angle'],
  '@grafport/imaging.Bitmap.worldToPixel': ['bounds', 'transform'],
  '@grafport/imaging.RasterImage.worldToPixel': ['bounds', 'transform'],
  '@grafport/imaging.ColorLike': ['r', 'g', 'b', 'a'],
  '@grafport/imaging.ColorMatcher.load': ['toSrgb'],
  '@grafport/graphics.Font.strikeout': ['height', 'thickness'],
  '@grafport/graphics.Font.underline': ['depth', 'thickness'],
  '@grafport/imaging.FilterPrimitive.Light': [
    'azimuth',
    'coneAngle',
    'elevation',
    'exponent',
    'pointsAt',
    'position',
    'type',
  ],
  '@grafport/imaging.FilterPrimitive.Operation':
    'bias channels color constant deviation divisor edges exponent frequency index isFractal k kernel light matrix mode octaves offset operator order preservesAlpha radius scale seed stitches surfaceScale target type'.split(
      ' ',
    ),
  '@grafport/imaging.FilterPrimitive.Transfer': [
    'amplitude',
    'exponent',
    'intercept',
    'offset',
    'slope',
    'type',
    'values',
  ],
  '@grafport/imaging.PixelFormat.layout': ['bitsPerPixel', 'channels'],
  '@grafport/texture.BumpTextureMap.normalAt': ['x', 'y', 'z'],
  'grafport.prepare': ['warnings'],
  'grafport.read': ['notes'],
  'grafport.WithOptionalRegistry': ['registry'],
};

export default {
  name: 'Grafport',
  // `grafport` comes last, so that each name is described in the package that defines it.
  entryPoints: [...parts, 'grafport'].map((folder) => `packages/${folder}/src/index.ts`),
  out: 'docs/api',
  readme: 'none',
  excludeInternal: true,
  excludeExternals: true,
  disableSources: true,
  // That is the job of `npm run typecheck`.
  skipErrorChecking: true,
  // An export or a member without a comment fails the run. Types that are not exported are for `api:check` to find.
  validation: { notDocumented: true, invalidLink: true, notExported: false },
  packagesRequiringDocumentation: ['grafport', ...parts.map((folder) => `@grafport/${folder}`)],
  intentionallyNotDocumented: Object.entries(inlineFields).flatMap(([owner, fields]) =>
    fields.map((field) => `${owner}.__type.${field}`),
  ),
  treatWarningsAsErrors: true,
};
