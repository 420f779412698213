// Counts the samples inside an outline. src/pixels/counter.ts explains the commands, and holds the same constants.
import { CHANGES, COMMANDS, PIXELS, SAMPLE_BYTES, STANDING, TOUCHED } from './layout';

const LINES = 16;
const POINTS = 8;
const SAMPLE_SHIFT = 12;
const POST = LINES + 1;

let pixels = 0;

/** Starts an outline, with no posts. */
export function beginSamples(width: i32): void {
  pixels = width + 1;
  memory.fill(CHANGES, 0, pixels * SAMPLE_BYTES);
  memory.fill(STANDING, 0, pixels * SAMPLE_BYTES);
  memory.fill(TOUCHED, 0, pixels);
}

/** How far a line's samples are shifted. Each line differs, which tells upright edges apart more finely. */
function staggerOf(line: i32): i32 {
  return (2 * ((line * 7) & (LINES - 1)) + 1) << (SAMPLE_SHIFT - 5);
}

function addCut(changes: usize, x: i32, line: i32, direction: i32): void {
  const column = (x + inline.always(staggerOf(line))) >>> SAMPLE_SHIFT;
  const at = changes + (line << 2) + (column << 6);
  store<i32>(at, load<i32>(at) + direction);
  store<u8>(column >>> 3, 1, TOUCHED);
}

function addCuts(changes: usize, x: i32, slope: i32, line: i32, end: i32, direction: i32): void {
  for (; line < end; line++, x += slope) inline.always(addCut(changes, x, line, direction));
}

function addFourCuts(x: i32, slope: i32, line: i32, direction: i32): i32 {
  inline.always(addCut(CHANGES, x, line, direction));
  inline.always(addCut(CHANGES, (x += slope), line + 1, direction));
  inline.always(addCut(CHANGES, (x += slope), line + 2, direction));
  inline.always(addCut(CHANGES, (x += slope), line + 3, direction));
  return x + slope;
}

/** The common case, written out so that each line's stagger is a constant. */
function addWholeRow(x: i32, slope: i32, direction: i32): void {
  x = inline.always(addFourCuts(x, slope, 0, direction));
  x = inline.always(addFourCuts(x, slope, 4, direction));
  x = inline.always(addFourCuts(x, slope, 8, direction));
  inline.always(addFourCuts(x, slope, 12, direction));
}

/** Adds the first `words` words at `commandsAddress` to the row. */
export function runSamples(words: i32): void {
  const last: usize = COMMANDS + (words << 2);
  for (let command: usize = COMMANDS; command < last; command += 16) {
    const x = load<i32>(command);
    const slope = load<i32>(command, 4);
    const line = load<u8>(command, 8) as i32;
    const end = load<u8>(command, 9) as i32;
    const direction = load<i32>(command, 12);
    if (end === POST) {
      inline.always(addCuts(STANDING, x, 0, 0, LINES, direction));
      inline.always(addCuts(CHANGES, x, 0, line, LINES, direction));
    } else if (end - line === LINES) inline.always(addWholeRow(x, slope, direction));
    else inline.always(addCuts(CHANGES, x, slope, line, end, direction));
  }
}

/** The winding number on each line, left of the pixel that is being counted. */
const WINDINGS = memory.data(LINES * 4, 16);

/** Also readies the pixel for the next row. */
function countPixel(x: i32, insideMask: v128): i32 {
  const zero = i32x4.splat(0);
  let inside = i32x4.splat((LINES * POINTS) / 4);
  let posts = zero;
  for (let lines = 0; lines < LINES * 4; lines += 16) {
    let winding = v128.load(WINDINGS + lines);
    for (let at = x * SAMPLE_BYTES + lines, end = at + SAMPLE_BYTES; at < end; at += LINES * 4) {
      const standing = v128.load(at, STANDING);
      winding = i32x4.add(winding, v128.load(at, CHANGES));
      v128.store(at, standing, CHANGES);
      posts = v128.or(posts, standing);
      inside = i32x4.add(inside, i32x4.eq(v128.and(winding, insideMask), zero));
    }
    v128.store(WINDINGS + lines, winding);
  }
  store<u8>(x, v128.any_true(posts) as u8, TOUCHED);
  const pairs = i32x4.add(inside, v128.shuffle<i32>(inside, inside, 2, 3, 0, 1));
  return i32x4.extract_lane(pairs, 0) + i32x4.extract_lane(pairs, 1);
}

/** Ends the row, and leaves a byte for each pixel at `pixelsAddress`: how many of its samples are inside. */
export function countSamples(insideMask: i32): void {
  memory.fill(WINDINGS, 0, LINES * 4);
  for (let x = 0, count = 0, wasTouched = 0; x < pixels; x++) {
    const isTouched = load<u8>(x, TOUCHED) as i32;
    if (isTouched | wasTouched) count = inline.always(countPixel(x, i32x4.splat(insideMask)));
    store<u8>(x, count, PIXELS);
    wasTouched = isTouched;
  }
}
