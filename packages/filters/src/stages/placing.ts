// The primitives that move pixels and do not mix them, so that they keep their input's colour space.
import {
  areaOf,
  bounded,
  EVERYWHERE,
  grow,
  heightOf,
  intersect,
  isEmpty,
  move,
  NO_BOX,
  widthOf,
  type Box,
} from '../box.js';
import { channelsOf, cropped, indexIn, pixelsIn } from '../picture.js';
import { clampUnit, FULL } from '../samples.js';
import type { Primitive, ReachingStage, Setting, Stage } from './stage.js';

/** It moves by whole pixels, as browsers do, so nothing is blurred. */
export function offsetStage(offset: readonly number[], { scaleX, scaleY, extents }: Setting): ReachingStage {
  const [x, y] = [Math.round(bounded(offset[0] * scaleX)), Math.round(bounded(offset[1] * scaleY))];
  return {
    extent: move(extents[0], x, y),
    cost: 1,
    needs: (box) => move(box, -x, -y),
    run: ([input], box) => cropped({ ...input, box: move(input.box, x, y) }, box),
  };
}

/** The place from `start` on that repeats at `place`. */
export function wrapped(place: number, start: number, period: number): number {
  return start + ((((place - start) % period) + period) % period);
}

export function tileStage({ inputRegion: tile, extents }: Setting): Stage {
  const [width, height] = [widthOf(tile), heightOf(tile)];
  const cornerOf = (box: Box) => [wrapped(box.left, tile.left, width), wrapped(box.top, tile.top, height)];
  return {
    extent: isEmpty(extents[0]) ? NO_BOX : EVERYWHERE,
    cost: 2,
    needs(box) {
      const [x, y] = cornerOf(box);
      const [left, right] = x + widthOf(box) <= tile.right ? [x, x + widthOf(box)] : [tile.left, tile.right];
      const [top, bottom] = y + heightOf(box) <= tile.bottom ? [y, y + heightOf(box)] : [tile.top, tile.bottom];
      return { left, top, right, bottom };
    },
    run([input], box) {
      const channels = channelsOf(input);
      const from = input.box;
      const data = new Int16Array(areaOf(box) * channels);
      const [left, top] = cornerOf(box);
      for (let at = 0, y = top; at < data.length; y = y + 1 < tile.bottom ? y + 1 : tile.top) {
        const end = at + widthOf(box) * channels;
        for (let x = left; at < end; at += channels, x = x + 1 < tile.right ? x + 1 : tile.left) {
          if (x < from.left || x >= from.right || y < from.top || y >= from.bottom) continue;
          const source = indexIn(from, x, y) * channels;
          for (let channel = 0; channel < channels; channel++) data[at + channel] = input.data[source + channel];
        }
      }
      return { ...input, box, data };
    },
  };
}

export function displaceStage(primitive: Primitive<'displace'>, { scaleX, scaleY, space, extents }: Setting): Stage {
  const [spanX, spanY] = [bounded(primitive.scale * scaleX), bounded(primitive.scale * scaleY)];
  const [channelX, channelY] = primitive.channels.map((name) => 'rgba'.indexOf(name));
  const around = (box: Box) => grow(box, Math.ceil(Math.abs(spanX) / 2), Math.ceil(Math.abs(spanY) / 2));
  return {
    extent: around(extents[0]),
    cost: 8,
    needs: (box, input) => (input === 0 ? around(box) : box),
    run([input, mapPicture], box) {
      const map = pixelsIn(mapPicture, box, space);
      const pushAt = (at: number, channel: number) =>
        clampUnit(map[at + channel] / (channel === 3 ? FULL : map[at + 3])) - 0.5;
      const channels = channelsOf(input);
      const within = intersect(input.box, around(box));
      const data = new Int16Array(areaOf(box) * channels);
      for (let row = box.top, pixel = 0; row < box.bottom; row++) {
        for (let column = box.left; column < box.right; column++, pixel++) {
          const x = Math.floor(column + 0.5 + spanX * pushAt(4 * pixel, channelX));
          const y = Math.floor(row + 0.5 + spanY * pushAt(4 * pixel, channelY));
          if (x < within.left || x >= within.right || y < within.top || y >= within.bottom) continue;
          const source = indexIn(input.box, x, y) * channels;
          for (let channel = 0; channel < channels; channel++)
            data[pixel * channels + channel] = input.data[source + channel];
        }
      }
      return { ...input, box, data };
    },
  };
}
