import { CollectibleValue, type State } from '@grafport/core';
import { checkBoolean, checkChoice, checkObject, checkRange } from '@grafport/core/internal';
import type { TextureMap } from '@grafport/texture';
import { toPaint, type Paint, type PaintLike } from './paint.js';
import { toPen, type Pen, type PenLike } from './pen.js';
import { setFields } from '../set-fields.js';
import { SAMPLINGS, TexturePaint, type Sampling } from './texture-paint.js';
import { TRANSFER_MODES, type TransferMode } from './transfer-mode.js';

/** A {@link Bundle}, or a plain object in its place. */
export interface BundleLike {
  /** The paint inside, or `null` for none. */
  readonly fill?: PaintLike | null | undefined;
  /** The stroke along the outline, or `null` for none. */
  readonly pen?: PenLike | null | undefined;
  /** From 0 to 1. */
  readonly opacity?: number | undefined;
  /** How it is mixed with what lies under it. By default `'normal'`. */
  readonly transferMode?: TransferMode | undefined;
  /** How textures and images are filtered. By default `'anisotropic'`. */
  readonly sampling?: Sampling | undefined;
  /** Whether an enlarged image blends sRGB values, as in a browser, and not light. By default false. */
  readonly enlargesInSrgb?: boolean | undefined;
}

const FIELDS = ['fill', 'pen', 'opacity', 'transferMode', 'sampling', 'enlargesInSrgb'];

/**
 * How a graphic looks.
 *
 * What a bundle leaves unset comes from the enclosing groups, then the current layer, then the port. `null` means
 * none. A shape that has no fill and no word about its pen gets a black hairline.
 *
 * ```ts
 * new Bundle({ fill: 'gold', pen: { paint: '#333', width: 0.5, dash: [2, 1] } });
 * ```
 */
export class Bundle extends CollectibleValue {
  /** Sets nothing. */
  static readonly EMPTY: Bundle = /* @__PURE__ */ new Bundle();

  /** The paint inside. `'layer'` is the current layer's fill, or else its pen's paint. */
  readonly fill: Paint | 'layer' | null | undefined;
  /** The stroke along the outline. */
  readonly pen: Pen | null | undefined;
  /** From 0 to 1. A group is faded as a whole: its children do not show through each other. */
  readonly opacity: number | undefined;
  /** How it is mixed with what lies under it; a group, as a whole. By default `'normal'`. */
  readonly transferMode: TransferMode | undefined;
  /** How textures and images are filtered. By default `'anisotropic'`. */
  readonly sampling: Sampling | undefined;
  /** Whether an enlarged image blends sRGB values, as in a browser, and not light. By default false. */
  readonly enlargesInSrgb: boolean | undefined;

  constructor(init: BundleLike = {}) {
    super();
    for (const key of Object.keys(checkObject('bundle', init))) checkChoice('A field of a bundle', key, FIELDS);
    const { fill, pen, opacity, transferMode, sampling, enlargesInSrgb } = init;
    this.fill = fill === undefined || fill === null || fill === 'layer' ? fill : toPaint(fill);
    this.pen = pen === undefined || pen === null ? pen : toPen(pen);
    this.opacity = opacity === undefined ? undefined : checkRange('opacity', opacity, 0, 1);
    this.transferMode =
      transferMode === undefined ? undefined : checkChoice('transferMode', transferMode, TRANSFER_MODES);
    this.sampling = sampling === undefined ? undefined : checkChoice('sampling', sampling, SAMPLINGS);
    this.enlargesInSrgb = enlargesInSrgb === undefined ? undefined : checkBoolean('enlargesInSrgb', enlargesInSrgb);
    Object.freeze(this);
  }

  /** The bundle that any bundle argument stands for. */
  static from(bundle: BundleLike | undefined): Bundle {
    if (bundle === undefined) return Bundle.EMPTY;
    return bundle instanceof Bundle ? bundle : new Bundle(bundle);
  }

  get typeId(): string {
    return 'grafport.Bundle';
  }

  toState(): State {
    const { fill, pen, opacity, transferMode, sampling, enlargesInSrgb } = this;
    return setFields({ fill, pen: pen && setFields(pen), opacity, transferMode, sampling, enlargesInSrgb });
  }
}

export function hasTextures({ fill, pen }: Bundle): boolean {
  return fill instanceof TexturePaint || pen?.paint instanceof TexturePaint;
}

export function texturesOf({ fill, pen }: Bundle): TextureMap[] {
  return [fill, pen?.paint].flatMap((paint) => (paint instanceof TexturePaint ? [paint.texture] : []));
}
