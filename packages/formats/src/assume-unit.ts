import { quoteValue, type Unit } from '@grafport/core';

/** A drawing's unit, or else millimetres with a warning. For whatever must know how large a drawing is. */
export function assumeUnit(
  { unit, likelyUnit }: { readonly unit?: Unit | undefined; readonly likelyUnit?: Unit | undefined },
  warn: (message: string) => void,
): Unit {
  if (unit) return unit;
  const name = likelyUnit === 'in' ? 'inches' : quoteValue(likelyUnit);
  const advice = likelyUnit ? `its settings suggest ${name}, so try --unit ${likelyUnit}` : 'name its unit with --unit';
  warn(`The drawing states no unit, so millimetres are assumed; ${advice}`);
  return 'mm';
}
