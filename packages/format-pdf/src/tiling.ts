import { Rect, Transform } from '@grafport/geometry-2d';
import type { Sheet } from '@grafport/graphics';

/** In points. Viewers drop a smaller tile, or take minutes over it. Its tone is the same at any size. */
const SMALLEST_STEP = 0.25;

/** One cell of a tiling pattern, which repeats without gaps. */
export interface Cell {
  readonly box: Rect;
  readonly nodes: readonly Sheet.Node[];
  /** From the cell's coordinates to those of the stream that uses it. */
  readonly transform: Transform;
}

/**
 * The cell that paints `area` with a pattern. Viewers draw a cell as an image, so where a tile is larger than the area,
 * the cell holds only the parts that show.
 */
export function cellOf({ tile, content, transform }: Sheet.Pattern, area: Rect, warn: (message: string) => void): Cell {
  const { width, height } = tile;
  const [a, b, c, d] = transform.toAffine();
  const growth = [width * Math.hypot(a, b), height * Math.hypot(c, d)].map((side) => Math.max(1, SMALLEST_STEP / side));
  if (growth[0] * growth[1] > 1) warn('A pattern too fine to see was enlarged to tiles of 0.1 mm');
  const placed = transform.multiply(Transform.scaling([growth[0], growth[1]]));
  const seen = placed.invert().transformRect(area);
  // Along an axis on which it repeats, the cell is the tile.
  const [left, right] = seen.width < width ? [seen.left, seen.right] : [0, width];
  const [top, bottom] = seen.height < height ? [seen.top, seen.bottom] : [0, height];
  const box = new Rect(0, 0, right - left, bottom - top);
  const tiles: Sheet.Node[] = [];
  for (let row = Math.floor(top / height); row * height < bottom; row++) {
    for (let column = Math.floor(left / width); column * width < right; column++) {
      const move = Transform.translation(column * width - left, row * height - top);
      const use = {
        ...content,
        transform: move.multiply(content.transform),
        bounds: move.transformRect(content.bounds),
      };
      const clip = box.equals(tile) ? undefined : [{ geometry: tile, transform: move, within: [] }];
      const bounds = use.bounds.intersectWith(box);
      // A transfer mode in a tile must not reach what lies under the pattern; a clip isolates it.
      const isolating = clip ?? (use.blends ? [{ geometry: tile, transform: move, within: [] }] : undefined);
      tiles.push({
        kind: 'group',
        children: [use],
        opacity: 1,
        transferMode: 'normal',
        clip: isolating,
        bounds,
        blends: false,
      });
    }
  }
  return { box, nodes: tiles, transform: placed.multiply(Transform.translation(left, top)) };
}

/** The patterns that paint a path. */
export function patternsOf({ fill, pen }: Sheet.PathNode): Sheet.Pattern[] {
  return [fill, pen?.paint].filter((paint) => paint !== undefined && 'tile' in paint);
}

const holders = /* @__PURE__ */ new WeakMap<Sheet.GroupNode, boolean>();

/** Whether a pattern paints anything in a node. */
export function hasPatterns(node: Sheet.Node): boolean {
  if (node.kind === 'picture') return false;
  if (node.kind === 'path') return patternsOf(node).length > 0;
  if (node.kind !== 'use') {
    return (node.kind === 'group' && node.mask && hasPatterns(node.mask.content)) || node.children.some(hasPatterns);
  }
  if (!holders.has(node.block)) holders.set(node.block, hasPatterns(node.block));
  return holders.get(node.block) === true;
}
