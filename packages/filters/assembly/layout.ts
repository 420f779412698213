/** A sample at its brightest. */
export const FULL: i32 = 255 * 128;
/** As in src/samples.ts. */
export const OPAQUE: i32 = FULL - 2;

/** The tables of src/color-space.ts. */
export const linearAddress: usize = 1024;
export const encodedAddress: usize = linearAddress + 65536;
/** The 16-bit weights of a narrow blur. */
export const weightsAddress: usize = encodedAddress + 65536;
/** The caller lays out all that follows. */
export const freeAddress: usize = weightsAddress + 256;
