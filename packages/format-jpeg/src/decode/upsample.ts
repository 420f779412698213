import type { Component, Frame } from './frame.js';

/**
 * Gives a component's rows at the frame's full size; each is valid until the next call.
 * A component at half size is interpolated between the centres of its samples, and at other sizes repeated, as libjpeg does.
 */
export function createUpsampler(frame: Frame, component: Component): (y: number) => Uint8Array {
  const { width, height, plane } = component;
  const { samples } = plane;
  const stride = plane.columns * 8;
  const [wider, taller] = [frame.across / component.across, frame.down / component.down];
  if (wider === 1 && taller === 1) return (y) => samples.subarray(y * stride, y * stride + width);

  const row = new Uint8Array(frame.width + 1);
  if (![wider, taller].every((factor) => factor === 1 || factor === 2)) {
    return (y) => {
      const start = Math.floor(y / taller) * stride;
      for (let x = 0; x < frame.width; x++) row[x] = samples[start + Math.floor(x / wider)];
      return row;
    };
  }

  return (y) => {
    const nearRow = taller === 1 ? y : y >> 1;
    const farRow = taller === 1 ? y : Math.max(0, Math.min(height - 1, nearRow + (y & 1 ? 1 : -1)));
    const [near, far] = [nearRow * stride, farRow * stride];
    // Halves round down and up in turn, so that the mean stays.
    if (wider === 1) {
      for (let x = 0; x < width; x++) row[x] = (3 * samples[near + x] + samples[far + x] + 1 + (y & 1)) >> 2;
      return row;
    }
    const evenBias = taller === 1 ? 4 : 8;
    const oddBias = taller === 1 ? 8 : 7;
    let here = 3 * samples[near] + samples[far];
    for (let x = 0, before = here; x < width; x++) {
      const after = x + 1 < width ? 3 * samples[near + x + 1] + samples[far + x + 1] : here;
      row[2 * x] = (3 * here + before + evenBias) >> 4;
      row[2 * x + 1] = (3 * here + after + oddBias) >> 4;
      before = here;
      here = after;
    }
    return row;
  };
}
