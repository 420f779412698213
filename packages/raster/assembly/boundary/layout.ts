// The sweep runs in an instance of its own, so this layout is apart from ../layout.ts. A vertex is a point's byte offset.

export const MOST_POINTS = 1 << 17;
export const MOST_EDGES = 1 << 19;
export const SIGNPOST_COUNT = 512;
export const CHAIN_BYTES = 96;

/** The chain at both ends of the ring of active chains. */
export const BORDER = 2048;
/** For each stretch of x, a chain that lately started there. */
export const SIGNPOSTS = BORDER + 128;
/** The outline's x and y (f64), and where each contour ends among those (i32). */
export const POINTS = SIGNPOSTS + SIGNPOST_COUNT * 4;
export const CONTOUR_ENDS = POINTS + MOST_POINTS * 16;
/** A heap of peaks: y (f64), then the vertex and the contour's number (i32). */
export const PEAKS = CONTOUR_ENDS + MOST_POINTS * 4;
/** The tree of events. */
export const EVENTS = PEAKS + MOST_POINTS * 8 + 16;
/** For each point, the chain that has ended there and waits for its partner. All zero between sweeps. */
export const UNMATCHED = EVENTS + MOST_POINTS * 32;
export const CHAINS = UNMATCHED + MOST_POINTS * 4;
/** The boundary, as in an `EdgeList`, with room for one edge too many. */
export const EDGES = CHAINS + MOST_POINTS * CHAIN_BYTES;
export const END = EDGES + (MOST_EDGES + 1) * 16;
