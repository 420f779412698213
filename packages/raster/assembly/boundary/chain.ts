// The twin of src/boundary/chain.ts, which explains the fields.
import { POINTS } from './layout';

const LEAST_DROP: f64 = 1e-300;

@unmanaged
export class Chain {
  bottomX: f64 = 0;
  bottom: f64 = 0;
  slope: f64 = 0;
  eventY: f64 = 0;
  left: Chain = changetype<Chain>(0);
  right: Chain = changetype<Chain>(0);
  vertex: i32 = 0;
  direction: i32 = 0;
  first: i32 = 0;
  last: i32 = 0;
  winding: i32 = 0;
  side: i32 = 0;
  fromX: i32 = 0;
  fromY: i32 = 0;
  slot: i32 = 0;
  active: bool = false;
  ended: bool = false;
  crosses: bool = false;
}

export function xAt(chain: Chain, y: f64): f64 {
  return chain.bottomX - (chain.bottom - y) * chain.slope;
}

/** Moves on to the next edge, unless the contour turns back there. */
export function advance(chain: Chain): bool {
  let next = chain.vertex + (chain.direction << 4);
  if (next > chain.last) next = chain.first;
  else if (next < chain.first) next = chain.last;
  const x = load<f64>(next, POINTS);
  const y = load<f64>(next, POINTS + 8);
  if (y < chain.bottom || (y === chain.bottom && x < chain.bottomX)) return false;
  chain.vertex = next;
  chain.slope = y - chain.bottom > LEAST_DROP ? (x - chain.bottomX) / (y - chain.bottom) : 0;
  chain.bottomX = x;
  chain.bottom = y;
  return true;
}
