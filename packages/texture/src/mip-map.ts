import { GrafportError, runAtOnce, stageOf, type State, type Work } from '@grafport/core';
import { checkArray, checkObject } from '@grafport/core/internal';
import type {} from '@grafport/formats';
import { Point } from '@grafport/geometry-2d';
import type { RasterImage } from '@grafport/imaging';
import { RECORD, snapshotOf, withUnitNormals, type ImageRecord } from '@grafport/imaging/internal';
import { buildChain } from './build/chain.js';
import { checkImage, halve, levelFormatFor, toLevel, uprightSize } from './level.js';
import {
  CONTENTS,
  toSettings,
  WRAPS,
  type MipMapOptions,
  type Settings,
  type TextureContent,
  type TextureWrap,
} from './options.js';
import { SampledMap, SAMPLER } from './sampled-map.js';
import { LevelSource } from './sampling/level-source.js';
import { Sampler } from './sampling/sampler.js';
import type { Level } from './texels.js';

declare module '@grafport/formats' {
  interface Kinds {
    /** A texture with its levels. */
    texture: MipMap;
  }
}

function checkLevels(levels: readonly RasterImage[]): void {
  if (checkArray('levels', levels).length === 0) throw new GrafportError('empty', 'A MIP map needs at least one level');
  let above: Point | undefined;
  for (const [index, level] of levels.entries()) {
    const size = uprightSize(checkImage(`level ${index}`, level));
    if (above) {
      if (above.x * above.y === 1) {
        throw new GrafportError('invalid-argument', `Level ${index - 1} is 1 × 1, so no level can follow it`);
      }
      const { width, height } = halve({ width: above.x, height: above.y });
      if (size.x !== width || size.y !== height) {
        const message = `Level ${index} must be ${width} × ${height}, but is ${size.x} × ${size.y}`;
        throw new GrafportError('invalid-argument', message);
      }
    }
    above = size;
  }
}

/**
 * An image with filtered copies of itself, each half the size of the one before, so that it can be sampled at any scale.
 *
 * ```ts
 * const wood = MipMap.fromImage(image, { wrap: 'repeat' });
 * wood.sample({ x: 0.5, y: 0.25 }, { x: 16, y: 1 }); // 16 texels wide and 1 high
 * ```
 */
export class MipMap extends SampledMap {
  /** Every value that `content` can have. */
  static readonly CONTENTS: readonly TextureContent[] = CONTENTS;
  /** Every value that `wrap` can have. */
  static readonly WRAPS: readonly TextureWrap[] = WRAPS;

  /** The width and height of the largest level. */
  readonly size: Point;
  /** Largest first, in `argb8`; or in `rgba16` or `rgba-float` for a deeper source. */
  readonly levels: readonly RasterImage[];
  readonly #settings: Settings;
  #sampler: Sampler | undefined;

  private constructor(levels: readonly ImageRecord[], settings: Settings) {
    super();
    this.size = new Point(levels[0].width, levels[0].height);
    this.levels = Object.freeze(levels.map(snapshotOf));
    this.#settings = settings;
  }

  /**
   * All the levels, down to 1 × 1, of the image's upright active area.
   *
   * @throws `empty` for an image without pixels.
   */
  static fromImage(image: RasterImage, options: MipMapOptions = {}): MipMap {
    return runAtOnce(MipMap.fromImageInTurns(image, options));
  }

  /** {@link fromImage} as work that can pause. */
  static *fromImageInTurns(image: RasterImage, options: MipMapOptions = {}): Work<MipMap> {
    const format = levelFormatFor([checkImage('the image', image)]);
    const settings = toSettings(options);
    const level = yield* stageOf(toLevel(image, format, settings.content), 0, 0.3);
    const largest = settings.content === 'normal' ? yield* withUnitNormals(level) : level;
    return new MipMap(yield* stageOf(buildChain(largest, settings), 0.3, 1), settings);
  }

  /**
   * A map of levels made elsewhere. They may stop before 1 × 1. Of the options, only `wrap` and `content` apply to
   * them; the others are kept for {@link withImage}.
   *
   * @throws `invalid-argument` unless each level is half the one before, rounded down.
   */
  static fromLevels(levels: readonly RasterImage[], options: MipMapOptions = {}): MipMap {
    return runAtOnce(MipMap.fromLevelsInTurns(levels, options));
  }

  /** {@link fromLevels} as work that can pause. */
  static *fromLevelsInTurns(levels: readonly RasterImage[], options: MipMapOptions = {}): Work<MipMap> {
    checkLevels(levels);
    const settings = toSettings(options);
    const format = levelFormatFor(levels);
    const records = [];
    for (const level of levels) records.push(yield* toLevel(level, format, settings.content));
    return new MipMap(records, settings);
  }

  get typeId(): string {
    return 'grafport.MipMap';
  }

  /** What `write` knows it by. */
  get kind(): 'texture' {
    return 'texture';
  }

  /** What lies beyond the edges. */
  get wrap(): TextureWrap {
    return this.#settings.wrap;
  }

  /** What the texels mean. */
  get content(): TextureContent {
    return this.#settings.content;
  }

  /** A map of another image, with the options of this one. */
  withImage(image: RasterImage): MipMap {
    return MipMap.fromImage(image, this.#settings);
  }

  toState(): State {
    return { ...this.#settings, levels: [...this.levels] };
  }

  /** @internal */
  [SAMPLER](): Sampler {
    if (this.#sampler) return this.#sampler;
    const { wrap, content } = this;
    const levels = this.levels.map((level) => level[RECORD]());
    // A chain that stops early would alias, so sampling carries it on.
    const rest = runAtOnce(
      buildChain(levels.pop() as ImageRecord, { wrap, content, filter: 'box', maxSize: Infinity }),
    );
    return (this.#sampler = new Sampler(new LevelSource([...levels, ...rest], wrap, content)));
  }
}

/** The texels of each level, not copied: only read them. */
export function levelsOf(mipMap: MipMap): Level[] {
  return mipMap.levels.map((level) => level[RECORD]());
}

export function mipMapFromState(state: unknown): MipMap {
  const fields = checkObject('A MIP map’s state', state);
  return MipMap.fromLevels(fields.levels as RasterImage[], fields as MipMapOptions);
}
