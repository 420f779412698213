import { checkChoice } from './checks.js';

/** In inches: 1200/3937 of a metre. */
const US_FOOT = 1200 / 3937 / 0.0254;

const PER_INCH = {
  mm: 25.4,
  cm: 2.54,
  m: 0.0254,
  in: 1,
  ft: 1 / 12,
  pt: 72,
  px: 96,
  pc: 6,
  yd: 1 / 36,
  mi: 1 / 63_360,
  mil: 1e3,
  uin: 1e6,
  angstrom: 2.54e8,
  nm: 2.54e7,
  um: 25_400,
  dm: 0.254,
  dam: 2.54e-3,
  hm: 2.54e-4,
  km: 2.54e-5,
  Gm: 2.54e-11,
  au: 0.0254 / 149_597_870_700,
  ly: 0.0254 / 9_460_730_472_580_800,
  parsec: (0.0254 * Math.PI) / (648_000 * 149_597_870_700),
  'us-in': 12 / US_FOOT,
  'us-ft': 1 / US_FOOT,
  'us-yd': 1 / (3 * US_FOOT),
  'us-mi': 1 / (5280 * US_FOOT),
};

/**
 * A unit of length. A `px` is 1/96 inch, as in CSS; those that start with `us-` are US survey units.
 *
 * @useDeclaredType
 */
export type Unit = keyof typeof PER_INCH;

/** Every {@link Unit}, the common ones first. */
export const UNITS: readonly Unit[] = /* @__PURE__ */ Object.freeze(/* @__PURE__ */ Object.keys(PER_INCH) as Unit[]);

/** How many of `unit` make an inch. */
export function unitsPerInch(unit: Unit): number {
  return PER_INCH[checkChoice('unit', unit, UNITS)];
}

const METRIC_PREFIXES = { milli: 'mm', centi: 'cm', deci: 'dm', '': 'm', kilo: 'km', micro: 'um', nano: 'nm' } as const;

const OTHER_SPELLINGS: Readonly<Partial<Record<Unit, readonly string[]>>> = {
  in: ['inch', 'inches', '"', '″'],
  ft: ['foot', 'feet', "'", '′'],
  yd: ['yard', 'yards'],
  mi: ['mile', 'miles'],
  mil: ['mils', 'thou'],
  pt: ['point', 'points'],
  px: ['pixel', 'pixels'],
  pc: ['pica', 'picas'],
  um: ['µm', 'μm', 'micron', 'microns'],
};

/** The unit that each usual spelling stands for, in lower case: `inches` for `in`. */
export function unitSpellings(): Record<string, Unit> {
  const metric = Object.entries(METRIC_PREFIXES).flatMap(([prefix, unit]) =>
    ['metre', 'metres', 'meter', 'meters'].map((name) => [prefix + name, unit]),
  );
  const others = UNITS.flatMap((unit) =>
    [unit.toLowerCase(), ...(OTHER_SPELLINGS[unit] ?? [])].map((name) => [name, unit]),
  );
  return Object.fromEntries([...metric, ...others]);
}
