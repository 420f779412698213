// Lights a surface whose height is the input's alpha, by Phong's model. As in browsers, slopes are taken between pixels.
import type { FilterPrimitive } from '@grafport/imaging';
import { areaOf, EVERYWHERE, grow, heightOf, intersect, widthOf, type Box, type Placement } from '../box.js';
import { convertColor } from '../color-space.js';
import { fitted, indexIn, silhouetteOf } from '../picture.js';
import { FULL, storeColor, toSample } from '../samples.js';
import type { Primitive, Setting, Stage } from './stage.js';

/** Writes the unit vector from a point to the light, and then the share of the light that arrives there. */
type Lamp = (x: number, y: number, z: number, ray: Float64Array) => void;

const RADIANS = Math.PI / 180;

export function lightingStage(primitive: Primitive<'diffuse-light' | 'specular-light'>, setting: Setting): Stage {
  const { color, constant, surfaceScale } = primitive;
  const { space, region } = setting;
  const needs = (box: Box) => intersect(grow(box, 1, 1), region);
  return {
    extent: EVERYWHERE,
    cost: 32,
    needs,
    run([input], box) {
      const [r, g, b] = convertColor([color.r, color.g, color.b], 'srgb', space);
      const lamp = lampOf(primitive.light, setting);
      const shininess = primitive.type === 'specular-light' ? primitive.exponent : undefined;
      const read = needs(box);
      const heights = fitted(silhouetteOf(input), read).data;
      const [width, height, rise] = [widthOf(read), heightOf(read), surfaceScale / FULL];
      const data = new Int16Array(4 * areaOf(box));
      const ray = new Float64Array(4);
      for (let y = box.top, to = 0; y < box.bottom; y++) {
        const up = y > read.top ? width : 0;
        const down = y - read.top < height - 1 ? width : 0;
        for (let x = box.left, at = indexIn(read, x, y); x < box.right; x++, at++, to += 4) {
          const left = x > read.left ? 1 : 0;
          const right = x < read.right - 1 ? 1 : 0;
          const normalX = -rise * slopeAt(heights, at, left, right, up, down);
          const normalY = -rise * slopeAt(heights, at, up, down, left, right);
          lamp(x, y, rise * heights[at], ray);
          // Diffuse light goes by the ray, and specular light by the direction halfway from it to the eye.
          const z = shininess === undefined ? ray[2] : ray[2] + 1;
          const lengths = (normalX * normalX + normalY * normalY + 1) * (ray[0] * ray[0] + ray[1] * ray[1] + z * z);
          const cosine = Math.max(0, (normalX * ray[0] + normalY * ray[1] + z) / Math.sqrt(lengths));
          const strength = constant * ray[3] * (shininess === undefined ? cosine : cosine ** shininess);
          if (shininess === undefined) storeColor(data, to, strength * r, strength * g, strength * b, 1);
          else {
            data[to] = toSample(FULL * strength * r);
            data[to + 1] = toSample(FULL * strength * g);
            data[to + 2] = toSample(FULL * strength * b);
            data[to + 3] = Math.max(data[to], data[to + 1], data[to + 2]);
          }
        }
      }
      return { box, data, space, tint: undefined };
    },
  };
}

/**
 * Sobel's slope from `back` to `on`, with the lines to either side. Each is a step to a neighbour, or 0 at an edge.
 * Leaving out what is missing gives all nine kernels of Filter Effects.
 */
function slopeAt(heights: Int16Array, at: number, back: number, on: number, side: number, otherSide: number): number {
  let sum = 2 * (heights[at + on] - heights[at - back]);
  if (side) sum += heights[at - side + on] - heights[at - side - back];
  if (otherSide) sum += heights[at + otherSide + on] - heights[at + otherSide - back];
  return (back && on ? sum : 2 * sum) / (2 + (side ? 1 : 0) + (otherSide ? 1 : 0));
}

function lampOf(light: FilterPrimitive.Light, { scaleX, scaleY, x: originX, y: originY }: Placement): Lamp {
  if (light.type === 'distant') {
    const [azimuth, elevation] = [light.azimuth * RADIANS, light.elevation * RADIANS];
    const towardsX = Math.sign(scaleX) * Math.cos(azimuth) * Math.cos(elevation);
    const towardsY = Math.sign(scaleY) * Math.sin(azimuth) * Math.cos(elevation);
    const towardsZ = Math.sin(elevation);
    return (_x, _y, _z, ray) => setRay(ray, towardsX, towardsY, towardsZ);
  }
  const scaleZ = Math.hypot(scaleX, scaleY) / Math.SQRT2;
  const inPixels = ([x, y, z]: readonly number[]) => [x * scaleX + originX, y * scaleY + originY, z * scaleZ];
  const [lampX, lampY, lampZ] = inPixels(light.position);
  const bulb: Lamp = (x, y, z, ray) => setRay(ray, lampX - x, lampY - y, lampZ - z);
  if (light.type === 'point') return bulb;

  const axis = new Float64Array(4);
  const [aimX, aimY, aimZ] = inPixels(light.pointsAt);
  bulb(aimX, aimY, aimZ, axis);
  const { exponent, coneAngle = 90 } = light;
  const leastCosine = Math.cos(Math.min(Math.abs(coneAngle), 90) * RADIANS);
  return (x, y, z, ray) => {
    bulb(x, y, z, ray);
    const cosine = ray[0] * axis[0] + ray[1] * axis[1] + ray[2] * axis[2];
    ray[3] = cosine >= leastCosine ? cosine ** exponent : 0;
  };
}

function setRay(ray: Float64Array, x: number, y: number, z: number): void {
  const scale = 1 / (Math.sqrt(x * x + y * y + z * z) || 1);
  ray[0] = x * scale;
  ray[1] = y * scale;
  ray[2] = z * scale;
  ray[3] = 1;
}
