// The fixed part of the memory, which src/kernel.ts fills and names alike. The module's own data lies below it.

/** For each coefficient in a file's order, its byte offset in a block of i16 that is stored by columns. */
export const ORDER: usize = 0x4000;
/** For each column of such a block, and each set of its 8 coefficients: that set in a file's order (u64). */
export const ORDER_MASKS: usize = 0x4100;
