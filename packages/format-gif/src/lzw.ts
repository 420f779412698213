// GIF's LZW: codes of up to 12 bits, low bit first. Each code after the first adds a string to the table: the last one
// and one more index. That string is already in the output, so the table holds only where it is and how long.
import type { Work } from '@grafport/core';

const TABLE_SIZE = 4096;
/** About this many indices are decoded between two pauses. */
const BATCH = 1 << 18;

/** The table, and the place in the input and in the output. */
function startingState(indexBits: number) {
  const [starts, lengths] = [new Uint32Array(TABLE_SIZE), new Uint16Array(TABLE_SIZE)];
  return {
    starts,
    lengths,
    from: 0,
    to: 0,
    buffer: 0,
    buffered: 0,
    width: indexBits + 1,
    free: (1 << indexBits) + 2,
    lastLength: 0,
  };
}

/** Decodes until `output` is full, or the data ends or is damaged. Returns the number of indices that it gave. */
export function* decodeLzw(input: Uint8Array, indexBits: number, output: Uint8Array): Work<number> {
  const state = startingState(indexBits);
  while (state.to < output.length) {
    const count = decodeBatch(input, indexBits, output, state);
    if (count !== undefined) return count;
    yield state.to / output.length;
  }
  return state.to;
}

/** Returns the number of all indices if the data ends or is damaged. */
function decodeBatch(
  input: Uint8Array,
  indexBits: number,
  output: Uint8Array,
  state: ReturnType<typeof startingState>,
): number | undefined {
  const { starts, lengths } = state;
  let { from, to, buffer, buffered, width, free, lastLength } = state;
  const clear = 1 << indexBits;
  const size = output.length;
  const stop = Math.min(size, to + BATCH);
  while (to < stop) {
    for (; buffered < width; buffered += 8) {
      if (from === input.length) return to;
      buffer |= input[from++] << buffered;
    }
    const code = buffer & ((1 << width) - 1);
    buffer >>= width;
    buffered -= width;

    if (code === clear) {
      width = indexBits + 1;
      free = clear + 2;
      lastLength = 0;
      continue;
    }
    if (lastLength > 0 && free < TABLE_SIZE) {
      starts[free] = to - lastLength;
      lengths[free++] = lastLength + 1;
    }
    if (code === clear + 1 || code >= free) return to;
    if (free >= 1 << width && width < 12) width++;
    if (code < clear) {
      output[to++] = code;
      lastLength = 1;
    } else {
      lastLength = lengths[code];
      const end = Math.min(to + lastLength, size);
      for (let at = starts[code]; to < end;) output[to++] = output[at++];
    }
  }
  Object.assign(state, { from, to, buffer, buffered, width, free, lastLength });
  return undefined;
}
