import type { Transform } from '@grafport/geometry-2d';
import { BoundsPort } from '../../hit/bounds-port.js';
import type { Filter } from '../effects/filter.js';
import type { Mask } from '../effects/mask.js';
import type { Bundle } from '../style/bundle.js';
import { isEmptyGeometry, type Geometry } from '../geometry.js';
import { DRAW_IN, Graphic } from '../graphic.js';
import type { ClipArea, GroupEffects, PlacedFilter, PlacedMask, Port, Style } from '../port.js';
import type { Scope } from './scope.js';
import { Shape } from '../shape.js';
import { composeTransforms } from '../transforms.js';

interface GroupSettings {
  readonly bundle: Bundle;
  readonly clip: Geometry | Graphic | undefined;
  readonly children?: readonly Graphic[];
  readonly mask?: Mask | undefined;
  readonly filter?: Filter | undefined;
}

/** How a group is composited, or undefined if its children are simply drawn. `inside` is the scope of its children. */
export function effectsOf(group: GroupSettings, inside: Scope): GroupEffects | undefined {
  const { bundle, clip, mask, filter, children } = group;
  const { opacity = 1, transferMode = 'normal' } = bundle;
  if (opacity === 1 && transferMode === 'normal' && !clip && !mask && !filter) return undefined;
  const effects = { opacity, transferMode, clip: clip && clipAreaOf(clip, inside) };
  if (!mask && !filter) return effects;
  return {
    ...effects,
    mask: mask && placeMask(mask, inside),
    filter: filter && placeFilter(filter, children ?? [], inside),
  };
}

function placeFilter(filter: Filter, children: readonly Graphic[], inside: Scope): PlacedFilter {
  function contentBounds() {
    const port = new BoundsPort(true, 'regions');
    for (const child of children) child[DRAW_IN](inside, port);
    return port.bounds;
  }
  return { filter, transform: composeTransforms(inside.planar, filter.transform), contentBounds };
}

function placeMask(mask: Mask, inside: Scope): PlacedMask {
  return { mask, transform: inside.planar, draw: (port) => mask.graphic[DRAW_IN](inside.forMask(), port) };
}

/** The area of a group's clip. `inside` is the scope of the group's children. */
export function clipAreaOf(clip: Geometry | Graphic, inside: Scope): ClipArea {
  const collector = new ClipCollector();
  (clip instanceof Graphic ? clip : new Shape(clip))[DRAW_IN](inside.forClip(), collector);
  return collector.parts;
}

class ClipCollector implements Port {
  readonly parts: ClipArea[number][] = [];
  readonly #within: (readonly ClipArea[])[] = [];

  drawShape(geometry: Geometry, _style: Style, transform: Transform): void {
    if (!isEmptyGeometry(geometry)) this.parts.push({ geometry, transform, within: this.#within.at(-1) ?? [] });
  }

  beginGroup({ clip }: GroupEffects): void {
    const outer = this.#within.at(-1) ?? [];
    this.#within.push(clip ? [...outer, clip] : outer);
  }

  endGroup(): void {
    this.#within.pop();
  }
}
