// What a file's samples mean. The first of these that can be used counts: cICP, iCCP, sRGB, and cHRM with gAMA.
import { dataViewOf, GrafportError, type Limits } from '@grafport/core';
import { inflate } from '@grafport/deflate';
import { profileColorModel } from '@grafport/imaging';
import type { Warn } from './chunks.js';
import { CURVES, HIGH_RANGE_CURVES, narrowed, PRIMARIES, SRGB_CURVE, SRGB_PRIMARIES } from './code-points.js';
import { colorantsOf, makeGrayProfile, makeRgbProfile, type Chromaticities, type Curve } from './make-profile.js';

interface ColorSpace {
  readonly name: string;
  readonly curve: Curve;
  readonly primaries: Chromaticities;
}

/** Several times the largest printer profiles. */
const LARGEST_PROFILE = 32 * 2 ** 20;
/** The unit of gAMA and cHRM. */
const ONE = 100_000;
/** Programs state sRGB as a gamma of 1/2.2 and its primaries, each rounded in their own way. */
const SRGB_GAMMA = 2.2;
const GAMMA_SLACK = 0.05;
const PRIMARY_SLACK = 0.001;
/** Beyond this gamma, or its inverse, a picture is all black or all white. */
const MOST_GAMMA = 100;

/** The file's own profile, or one that is made for grey or RGB pixels from what it states. Undefined for sRGB. */
export function readProfile(
  chunks: ReadonlyMap<string, Uint8Array>,
  model: 'gray' | 'rgb',
  limits: Limits,
  warn: Warn,
): Uint8Array | undefined {
  const [codePoints, embedded] = [chunks.get('cICP'), chunks.get('iCCP')];
  let space = codePoints && readCodePoints(codePoints, embedded !== undefined, warn);
  const profile = !space && embedded && inflateProfile(embedded, limits, warn);
  if (profile && profileColorModel(profile)) return profile;
  if (profile) warn('The colour profile is left out: it is damaged');
  if (!space && chunks.has('sRGB')) return undefined;
  space ??= readGammaAndPrimaries(chunks.get('gAMA'), chunks.get('cHRM'), model, warn);
  const { name, curve, primaries } = space;
  if (curve === SRGB_CURVE && (model === 'gray' || primaries === SRGB_PRIMARIES)) return undefined;
  return model === 'gray' ? makeGrayProfile(name, curve) : makeRgbProfile(name, curve, primaries);
}

function inflateProfile(chunk: Uint8Array, { maxBytes }: Limits, warn: Warn): Uint8Array | undefined {
  try {
    // A name, its closing zero and the compression method come first.
    return inflate(chunk.subarray(chunk.indexOf(0) + 2), Math.min(maxBytes, LARGEST_PROFILE));
  } catch (error) {
    if (!(error instanceof GrafportError)) throw error;
    warn(`The colour profile is ignored. ${error.message}`);
    return undefined;
  }
}

function readCodePoints(chunk: Uint8Array, hasProfile: boolean, warn: Warn): ColorSpace | undefined {
  const [primariesCode, curveCode, matrixCode, isFullRange] = chunk;
  const [primaries, curve] = [PRIMARIES[primariesCode], CURVES[curveCode]];
  if (chunk.length !== 4 || !primaries || !curve || matrixCode !== 0 || isFullRange > 1) {
    warn(`The cICP chunk is ignored: its colour space (${chunk.subarray(0, 4).join(', ')}) is not known`);
    return undefined;
  }
  if (HIGH_RANGE_CURVES.includes(curveCode)) {
    // A profile beside it is the author's own choice for ordinary displays.
    const outcome = hasProfile ? 'the colour profile is used instead' : 'what is brighter than white shows as white';
    warn(`The high dynamic range of the cICP chunk is not kept: ${outcome}`);
    if (hasProfile) return undefined;
  }
  return { name: `PNG cICP ${chunk.join(' ')}`, primaries, curve: isFullRange ? curve : narrowed(curve) };
}

function readGammaAndPrimaries(
  gammaChunk: Uint8Array | undefined,
  primariesChunk: Uint8Array | undefined,
  model: 'gray' | 'rgb',
  warn: Warn,
): ColorSpace {
  const gamma = gammaChunk && readGamma(gammaChunk, warn);
  const primaries = (model === 'rgb' && primariesChunk && readPrimaries(primariesChunk, warn)) || SRGB_PRIMARIES;
  if (gamma === undefined) return { name: 'PNG primaries', curve: SRGB_CURVE, primaries };
  const isSrgb = primaries === SRGB_PRIMARIES && Math.abs(gamma - SRGB_GAMMA) <= GAMMA_SLACK;
  return { name: `PNG gamma ${gamma.toFixed(2)}`, curve: isSrgb ? SRGB_CURVE : [gamma], primaries };
}

/** The power that takes a sample to light. */
function readGamma(chunk: Uint8Array, warn: Warn): number | undefined {
  const gamma = chunk.length === 4 ? ONE / dataViewOf(chunk).getUint32(0) : 0;
  if (gamma >= 1 / MOST_GAMMA && gamma <= MOST_GAMMA) return gamma;
  warn('The gamma (the gAMA chunk) is broken and is ignored');
  return undefined;
}

function readPrimaries(chunk: Uint8Array, warn: Warn): Chromaticities | undefined {
  const points = chunk.length === 32 && SRGB_PRIMARIES.map((_, i) => dataViewOf(chunk).getInt32(4 * i) / ONE);
  if (!points || !colorantsOf(points)) {
    warn('The primaries (the cHRM chunk) are broken and are ignored');
    return undefined;
  }
  return points.every((value, i) => Math.abs(value - SRGB_PRIMARIES[i]) <= PRIMARY_SLACK) ? SRGB_PRIMARIES : points;
}
