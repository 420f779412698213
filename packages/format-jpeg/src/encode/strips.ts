/** Interleaved bytes: grey, RGB or CMYK, as `channels` is 1, 3 or 4. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly channels: number;
  readonly data: Uint8Array;
}

/**
 * Fills one strip for each component with the rows from `top`, centred on zero: grey, YCbCr, or inverted inks.
 * The picture's edges are repeated to fill the strips, whose rows are `stride` long.
 */
export function fillStrips(picture: Picture, top: number, strips: readonly Float32Array[], stride: number): void {
  const { width, height, channels, data } = picture;
  for (let y = top, start = 0; start < strips[0].length; y++, start += stride) {
    const from = Math.min(y, height - 1) * width * channels;
    const row = data.subarray(from, from + width * channels);
    if (channels === 3) rgbToYcc(row, strips, start);
    strips.forEach((strip, channel) => {
      if (channels !== 3) copyChannel(row, channel, channels, strip, start);
      strip.fill(strip[start + width - 1], start + width, start + stride);
    });
  }
}

function rgbToYcc(row: Uint8Array, [lumas, blues, reds]: readonly Float32Array[], start: number): void {
  // Rounded as assembly/encode.ts rounds.
  const f = Math.fround;
  for (let from = 0, to = start; from < row.length; from += 3, to++) {
    const luma = f(f(f(f(0.299) * row[from]) + f(f(0.587) * row[from + 1])) + f(f(0.114) * row[from + 2]));
    lumas[to] = luma - 128;
    blues[to] = f(row[from + 2] - luma) * f(1 / 1.772);
    reds[to] = f(row[from] - luma) * f(1 / 1.402);
  }
}

function copyChannel(row: Uint8Array, channel: number, step: number, strip: Float32Array, start: number): void {
  const flip = step === 4 ? 255 : 0;
  for (let from = channel, to = start; from < row.length; from += step) strip[to++] = (row[from] ^ flip) - 128;
}

/** Copies the 8 × 8 samples at `start`. */
export function takeBlock(strip: Float32Array, start: number, stride: number, block: Float32Array): void {
  for (let i = 0, at = start; i < 64; at += stride) for (let x = 0; x < 8; x++) block[i++] = strip[at + x];
}

/** Averages the 16 × 16 samples at `start` down to a block. */
export function takeHalvedBlock(strip: Float32Array, start: number, stride: number, block: Float32Array): void {
  for (let i = 0, row = start; i < 64; row += 2 * stride) {
    for (let at = row; at < row + 16; at += 2) {
      block[i++] =
        (Math.fround(strip[at] + strip[at + stride]) + Math.fround(strip[at + 1] + strip[at + stride + 1])) * 0.25;
    }
  }
}
