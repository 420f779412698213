// A filter is run in three sweeps over its primitives:
//   1. Forwards, to find the box outside which each result is transparent.
//   2. Backwards, to find how much of that is needed for the pixels that are wanted.
//   3. Forwards, to make just those pixels. Each result is dropped after its last use.
// The first two touch no pixels, so the cost is known before anything is drawn.
import { checkLimit, DEFAULT_LIMITS, type Limits } from '@grafport/core';
import { invalidArgument } from '@grafport/core/internal';
import type { Transform } from '@grafport/geometry-2d';
import type { FilterInput, FilterPrimitive } from '@grafport/imaging';
import { areaOf, intersect, isEmpty, NO_BOX, pixelBoxOf, unite, type Box, type Placement } from './box.js';
import { blankPicture, cropped, pixelsIn, silhouetteOf, type Picture } from './picture.js';
import { stageOf } from './stages/index.js';
import type { Stage } from './stages/stage.js';

/** Premultiplied sRGB red, green, blue and alpha from 0 to `FULL`, row by row. All is transparent outside the box. */
export interface FilterPixels {
  readonly box: Box;
  readonly data: Int16Array;
}

export interface FilterPlanOptions {
  /** In the filter's coordinates. */
  readonly region: Box;
  /** From those to pixels. It only scales, mirrors and translates. */
  readonly transform: Transform;
  /** The pixels that will be shown. */
  readonly wanted: Box;
  /** The pixels outside which the source is transparent. By default they are those of the region. */
  readonly sourceBounds?: Box | undefined;
  readonly limits?: Limits | undefined;
}

/** A picture that is given or made. */
interface Node {
  readonly stage: Stage;
  readonly inputs: readonly Node[];
  readonly region: Box;
  readonly extent: Box;
  /** What is needed of the extent. */
  box: Box;
  lastUser: Node | undefined;
}

/** The stage of the source and of an image, which is never run. */
const GIVEN: Stage = { extent: NO_BOX, cost: 0, run: blankPicture };

const PIXEL_BYTES = 8;
/** A stage may hold this many pictures of its own size while it works. */
const WORKING_COPIES = 2;
/** The work, in a stage's `cost`, that counts as one pixel towards `maxPixels`. */
const WORK_PER_PIXEL = 4;
/** A stage counts as at least this many pixels, which bounds the number of stages too. */
const LEAST_AREA = 128 * 128;

/** What a filter needs and costs, for one box of its result. */
export class FilterPlan {
  /** The part of the wanted box that may not be transparent. */
  readonly resultBox: Box;
  /** The pixels of the source that are read. It may be empty, and the result not. */
  readonly sourceBox: Box;
  /** The same for each image that is read, by its index. */
  readonly imageBoxes: ReadonlyMap<number, Box>;
  readonly #source: Node;
  readonly #images = new Map<number, Node>();
  /** The nodes to make, in order. The last is the result. */
  readonly #steps: readonly Node[];
  readonly #limits: Limits;
  #peakBytes = 0;
  #work = 0;

  /** The primitives are those of `toFilterPrimitives` or of a `Filter`. */
  constructor(primitives: readonly FilterPrimitive[], options: FilterPlanOptions) {
    const placement = placementOf(options.transform);
    const region = pixelBoxOf(options.region, placement);
    this.#limits = options.limits ?? DEFAULT_LIMITS;
    this.#source = nodeOf(GIVEN, [], region, options.sourceBounds ?? region);
    const nodes = this.#link(primitives, placement, region);
    const result = nodes[nodes.length - 1];
    this.resultBox = result.box = primitives.length > 0 ? intersect(options.wanted, result.extent) : NO_BOX;
    for (let at = nodes.length - 1; at >= 0; at--) requestInputs(nodes[at]);
    this.#steps = nodes.filter(({ box }) => !isEmpty(box));
    this.sourceBox = this.#source.box;
    this.imageBoxes = new Map([...this.#images].flatMap(([index, { box }]) => (isEmpty(box) ? [] : [[index, box]])));
    this.#measure();
  }

  /** Whether {@link checkLimits} passes. If not, a plan for larger pixels may. */
  get isWithinLimits(): boolean {
    return this.#peakBytes <= this.#limits.maxBytes && this.#work <= this.#limits.maxPixels;
  }

  /** Throws `limit` if running would take too much memory or time. Call it before drawing the source. */
  checkLimits(): void {
    checkLimit(this.#limits, 'maxPixels', this.#work, 'A filter, with all the passes of its primitives,');
    checkLimit(this.#limits, 'maxBytes', this.#peakBytes, 'A filter');
  }

  /**
   * The pixels of `resultBox`. The source and images may cover any boxes, and are only read.
   * The result may share its array with one of them.
   */
  run(source: FilterPixels, images?: ReadonlyMap<number, FilterPixels>): FilterPixels {
    this.checkLimits();
    const pictures = new Map<Node, Picture>();
    const take = (node: Node, { box, data }: FilterPixels) =>
      pictures.set(node, cropped({ box, data, space: 'srgb', tint: undefined }, node.box));
    take(this.#source, source);
    for (const [index, node] of this.#images) {
      const image = images?.get(index);
      if (image) take(node, image);
    }
    let result = blankPicture();
    for (const step of this.#steps) {
      result = step.stage.run(
        step.inputs.map((input) => pictures.get(input) ?? blankPicture()),
        step.box,
      );
      pictures.set(step, result);
      for (const input of step.inputs) if (input.lastUser === step) pictures.delete(input);
    }
    return { box: this.resultBox, data: pixelsIn(result, this.resultBox, 'srgb') };
  }

  /** A node for the source's alpha, and then one for each primitive. */
  #link(primitives: readonly FilterPrimitive[], placement: Placement, whole: Box): Node[] {
    const source = this.#source;
    const { scaleX, scaleY, x, y } = placement;
    const silhouette: Stage = {
      extent: source.extent,
      cost: 1,
      run: ([input], box) => cropped(silhouetteOf(input), box),
    };
    const nodes = [nodeOf(silhouette, [source], whole, source.extent)];
    const named = { source, 'source-alpha': nodes[0], transparent: nodeOf(GIVEN, [], whole, NO_BOX) };
    const nodeFor = (input: FilterInput) => (typeof input === 'number' ? nodes[input + 1] : named[input]);
    const imageFor = (index: number) => {
      const node = this.#images.get(index) ?? nodeOf(GIVEN, [], whole, whole);
      this.#images.set(index, node);
      return node;
    };
    for (const primitive of primitives) {
      const inputs = primitive.type === 'image' ? [imageFor(primitive.index)] : (primitive.inputs ?? []).map(nodeFor);
      const region = primitive.region ? intersect(pixelBoxOf(primitive.region, placement), whole) : whole;
      const stage = stageOf(primitive, {
        scaleX,
        scaleY,
        x,
        y,
        space: primitive.colorSpace ?? 'linear',
        region,
        inputRegion: inputs[0]?.region ?? whole,
        extents: inputs.map(({ extent }) => extent),
      });
      nodes.push(nodeOf(stage, inputs, region, stage.extent));
    }
    return nodes;
  }

  #measure(): void {
    let held = [this.#source, ...this.#images.values()].reduce((sum, { box }) => sum + areaOf(box), 0);
    let [peak, work] = [held, 0];
    for (const step of this.#steps) {
      const area = step.inputs.reduce((most, { box }) => Math.max(most, areaOf(box)), areaOf(step.box));
      work += step.stage.cost * Math.max(area, LEAST_AREA);
      peak = Math.max(peak, held + WORKING_COPIES * area);
      held += areaOf(step.box);
      for (const input of new Set(step.inputs))
        if (input.stage !== GIVEN && input.lastUser === step) held -= areaOf(input.box);
    }
    this.#peakBytes = peak * PIXEL_BYTES;
    this.#work = Math.ceil(work / WORK_PER_PIXEL);
  }
}

function nodeOf(stage: Stage, inputs: readonly Node[], region: Box, extent: Box): Node {
  return { stage, inputs, region, extent: intersect(extent, region), box: NO_BOX, lastUser: undefined };
}

function requestInputs(node: Node): void {
  if (isEmpty(node.box)) return;
  node.inputs.forEach((input, slot) => {
    input.box = unite(input.box, intersect(node.stage.needs?.(node.box, slot) ?? node.box, input.extent));
    input.lastUser ??= node;
  });
}

/** What rounding may leave of a rotation, as a share of the scale. */
const SKEW_SLACK = 1e-9;

export function placementOf(transform: Transform): Placement {
  const [scaleX, skewY, skewX, scaleY, x, y] = transform.toAffine();
  if (Math.abs(skewY) < SKEW_SLACK * Math.abs(scaleX) && Math.abs(skewX) < SKEW_SLACK * Math.abs(scaleY)) {
    return { scaleX, scaleY, x, y };
  }
  throw invalidArgument('transform', 'one that only scales and translates', transform);
}
