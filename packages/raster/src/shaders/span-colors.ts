import { MAX_SIDE } from '../pixels/kernel.js';

let colors: Int16Array | undefined;

/** The array that plain shaders return. Fill it only after the last call to a user's code, which may draw too. */
export function spanColors(): Int16Array {
  return (colors ??= new Int16Array(4 * MAX_SIDE));
}
