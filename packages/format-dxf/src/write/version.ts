import { checkArgument } from '@grafport/core';

/** The version that the option `dxfVersion` names, in any letter case. */
export function toVersion(value: unknown = 'r2018'): 'r2018' | 'r12' {
  return checkArgument.choice('dxfVersion', typeof value === 'string' ? value.toLowerCase() : value, [
    'r2018',
    'r12',
  ] as const);
}
