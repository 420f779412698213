import type { Component, Frame } from './frame.js';
import type { Plane } from './plane.js';

/** How one row of the frame is made from a component's rows. */
interface Sampling {
  /** `blend` goes a quarter of the way to the far row, and `widen` also doubles the width. */
  readonly method: 'keep' | 'repeat' | 'blend' | 'widen';
  readonly nearRow: number;
  readonly farRow: number;
  /** Added before dividing, in even and odd columns. Halves round down and up in turn, so that the mean stays. */
  readonly evenBias: number;
  readonly oddBias: number;
}

/** A component at half size is interpolated between the centres of its samples, and at other sizes repeated, as libjpeg does. */
function samplingOf(frame: Frame, { across, down, height }: Component, y: number): Sampling {
  const wider = frame.across / across;
  const taller = frame.down / down;
  const nearRow = Math.floor((y * down) / frame.down);
  const isSmooth = (wider === 1 || wider === 2) && (taller === 1 || taller === 2);
  if (!isSmooth || taller === 1) {
    const method = !isSmooth ? 'repeat' : wider === 1 ? 'keep' : 'widen';
    return { method, nearRow, farRow: nearRow, evenBias: 4, oddBias: 8 };
  }
  const farRow = Math.max(0, Math.min(height - 1, nearRow + (y & 1 ? 1 : -1)));
  if (wider === 2) return { method: 'widen', nearRow, farRow, evenBias: 8, oddBias: 7 };
  return { method: 'blend', nearRow, farRow, evenBias: 1 + (y & 1), oddBias: 1 + (y & 1) };
}

/** Gives a component's rows at the frame's full size; each is valid until the next call. */
export function createUpsampler(frame: Frame, component: Component, plane: Plane): (y: number) => Uint8Array {
  const { width, across } = component;
  const { samples } = plane;
  const stride = plane.columns * 8;
  const row = new Uint8Array(frame.width + 1);
  return (y) => {
    const { method, nearRow, farRow, evenBias, oddBias } = samplingOf(frame, component, y);
    const [near, far] = [nearRow * stride, farRow * stride];
    if (method === 'keep') return samples.subarray(near, near + width);
    if (method === 'repeat') {
      for (let x = 0; x < frame.width; x++) row[x] = samples[near + Math.floor((x * across) / frame.across)];
    } else if (method === 'blend') {
      for (let x = 0; x < width; x++) row[x] = (3 * samples[near + x] + samples[far + x] + evenBias) >> 2;
    } else {
      let here = 3 * samples[near] + samples[far];
      for (let x = 0, before = here; x < width; x++) {
        const after = x + 1 < width ? 3 * samples[near + x + 1] + samples[far + x + 1] : here;
        row[2 * x] = (3 * here + before + evenBias) >> 4;
        row[2 * x + 1] = (3 * here + after + oddBias) >> 4;
        before = here;
        here = after;
      }
    }
    return row;
  };
}
