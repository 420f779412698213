import { dataViewOf } from '@grafport/core';
import type { Header } from './header.js';

type Warn = (message: string) => void;

const INCH = 0.0254;
/** No device has pixels that are this many times as long as they are wide. */
const MOST_STRETCH = 100;
const SPACE = { calibrated: 0, linked: 0x4c494e4b, embedded: 0x4d424544 };
const AT = { space: 56, primaries: 60, gammas: 96, profile: 112, profileLength: 116, end: 120 };
const SRGB_PRIMARIES = [
  [0.64, 0.33],
  [0.3, 0.6],
  [0.15, 0.06],
];

/** Dots per inch, if the file states them. */
export function resolutionOf({ pixelsPerMetre }: Header, warn: Warn): [number, number] | undefined {
  const [x, y] = [pixelsPerMetre[0] || pixelsPerMetre[1], pixelsPerMetre[1] || pixelsPerMetre[0]];
  if (x === 0) return undefined;
  if (x > 0 && y > 0 && Math.max(x / y, y / x) <= MOST_STRETCH) return [x * INCH, y * INCH];
  warn("The BMP's resolution is broken and is ignored");
  return undefined;
}

/** The embedded ICC profile. Warns of any other way to state colours that are not sRGB's. */
export function profileOf({ withColorSpace: header }: Header, warn: Warn): Uint8Array | undefined {
  if (!header) return undefined;
  const view = dataViewOf(header);
  const field = (at: number) => view.getUint32(at, true);
  const space = field(AT.space);
  if (space === SPACE.embedded && field(0) >= AT.end) {
    const [start, length] = [field(AT.profile), field(AT.profileLength)];
    if (start + length <= header.length) return header.slice(start, start + length);
    warn('The colour profile is left out: it is truncated');
  } else if (space === SPACE.linked) {
    warn('The colour profile is left out: the BMP only names its file, which is never opened');
  } else if (space === SPACE.calibrated && !isLikeSrgb(field)) {
    warn("The BMP's own primaries and gamma are ignored: its colours are taken as sRGB");
  }
  return undefined;
}

/** Most programs leave these fields 0. */
function isLikeSrgb(field: (at: number) => number): boolean {
  return SRGB_PRIMARIES.every(([x, y], i) => {
    const [X, Y, Z] = [0, 4, 8].map((at) => field(AT.primaries + 12 * i + at));
    const [sum, gamma] = [X + Y + Z, field(AT.gammas + 4 * i) / 65536];
    return (sum === 0 || Math.hypot(X / sum - x, Y / sum - y) < 0.02) && (gamma === 0 || Math.abs(gamma - 2.2) < 0.1);
  });
}
