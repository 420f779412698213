import { checkLimit } from '@grafport/core';
import type { FormatContext } from '@grafport/formats';
import { Point, Rect, Transform } from '@grafport/geometry-2d';
import { Bitmap, type RasterImage } from '@grafport/imaging';
import { RECORD, uprightToStored } from '@grafport/imaging/internal';
import { ImageTextureMap, MipMap, type MipMapOptions, type TextureMap } from '@grafport/texture';
import { affineNear, hasPerspective, isFlattening } from '../model/affine.js';
import { originalJpegOf } from './image-embedder.js';
import type { Sheet } from './sheet.js';

/** The long side, in pixels, of a sampled texture that is as large as the page. */
const PAGE_PIXELS = 2048;
const FEWEST_PIXELS = 64;

/** Turns the textures of one sheet into pictures. */
export class Pictures {
  #sampledPixels = 0;
  readonly #jpegs = new Map<ImageTextureMap, RasterImage | undefined>();
  readonly #firstWith = new Map<Uint8Array, RasterImage>();

  constructor(
    private readonly pageSide: number,
    private readonly keepsJpegs: boolean,
    private readonly context: FormatContext,
  ) {}

  /** A texture as it is, if it is an image that covers `area` of its uv or repeats. */
  whole(
    texture: TextureMap,
    fromUv: Transform,
    area: Rect,
  ): (Omit<Sheet.Picture, 'isSmooth'> & { repeats: boolean }) | undefined {
    const isImage = texture instanceof ImageTextureMap || texture instanceof MipMap;
    if (!isImage || texture.sample !== MipMap.prototype.sample || hasPerspective(fromUv)) return undefined;
    const repeats = !(Math.min(area.left, area.top) > -1e-6 && Math.max(area.right, area.bottom) < 1 + 1e-6);
    if (repeats && texture.wrap !== 'repeat') return undefined;
    const transform = affineNear(fromUv, Point.ORIGIN);
    if (texture instanceof ImageTextureMap && this.keepsJpegs) {
      if (!this.#jpegs.has(texture)) this.#jpegs.set(texture, this.#jpegOf(texture));
      const image = this.#jpegs.get(texture);
      const toUpright = uprightToStored(new Rect(0, 0, 1, 1), texture.image.orientation).invert();
      if (image) return { image, transform: transform.multiply(toUpright), repeats };
    }
    const map = texture instanceof ImageTextureMap ? texture.mipMap : texture;
    return map.content === 'color' ? { image: map.levels[0], transform, repeats } : undefined;
  }

  /** The texture's image, if all of it shows at full size and it has its JPEG. Snapshots of one image give the same. */
  #jpegOf(texture: ImageTextureMap): RasterImage | undefined {
    const { image, size } = texture;
    // A part would bring along what was cropped away.
    if (size.x * size.y !== image.width * image.height) return undefined;
    const jpeg = (texture.toState() as MipMapOptions).content === 'color' ? originalJpegOf(image) : undefined;
    if (!jpeg) return undefined;
    const first = this.#firstWith.get(jpeg) ?? image;
    this.#firstWith.set(jpeg, first);
    return first[RECORD]().profile === image[RECORD]().profile ? first : image;
  }

  /** The colours that a texture gives to `area`. */
  sample(texture: TextureMap, fromUv: Transform, area: Rect, isSmooth: boolean): Sheet.Picture | undefined {
    if (area.isEmpty() || isFlattening(affineNear(fromUv, new Point(0.5, 0.5)))) return undefined;
    const longSide = Math.max(area.width, area.height);
    const pixels = Math.max(FEWEST_PIXELS, PAGE_PIXELS * Math.min(1, longSide / this.pageSide));
    const [width, height] = [area.width, area.height].map((side) => Math.ceil((pixels * side) / longSide));
    checkLimit(this.context.limits, 'maxPixels', (this.#sampledPixels += width * height), 'Sampling the textures');
    this.context.warn('A texture that is no plain or tiled image was written as an image of fixed resolution');

    const transform = Transform.fromAffine([area.width, 0, 0, area.height, area.left, area.top]);
    const toUv = fromUv
      .invert()
      .multiply(transform)
      .multiply(Transform.scaling([1 / width, 1 / height]))
      .toArray();
    const data = new Uint8ClampedArray(4 * width * height);
    for (let y = 0; y < height; y++) {
      const colors = sampleRow(texture, toUv, y + 0.5, width, isSmooth);
      for (let i = 0; i < 4 * width; i++) data[4 * width * y + i] = 255 * colors[i];
    }
    return { image: new Bitmap({ width, height, data: new Uint8Array(data.buffer) }), transform, isSmooth };
  }
}

/** Four numbers for each pixel of a row. `m` takes pixels to uv. */
function sampleRow(
  texture: TextureMap,
  m: readonly number[],
  y: number,
  width: number,
  isSmooth: boolean,
): ArrayLike<number> {
  const size = (texture.size ?? new Point(1, 1)).multiply(isSmooth ? 1 : 0);
  const uvs = new Float64Array(2 * width);
  const corners = new Float64Array(8 * width);
  for (let i = 0; i < width; i++) {
    const w = m[6] * (i + 0.5) + m[7] * y + m[8] || 1e-9;
    for (let axis = 0; axis < 2; axis++) {
      const value = (uvs[2 * i + axis] = (m[3 * axis] * (i + 0.5) + m[3 * axis + 1] * y + m[3 * axis + 2]) / w);
      const across = ((m[3 * axis] - value * m[6]) / w / 2) * size.at(axis);
      const down = ((m[3 * axis + 1] - value * m[7]) / w / 2) * size.at(axis);
      corners[8 * i + 4 + axis] = -(corners[8 * i + axis] = -across - down);
      corners[8 * i + 6 + axis] = -(corners[8 * i + 2 + axis] = across - down);
    }
  }
  if (texture.sampleMany) return texture.sampleMany(uvs, corners);
  const colors: number[] = [];
  for (let i = 0; i < width; i++) {
    const { r, g, b, a } = texture.sample([uvs[2 * i], uvs[2 * i + 1]], corners.subarray(8 * i, 8 * i + 8));
    colors.push(r, g, b, a);
  }
  return colors;
}
