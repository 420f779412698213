// Joins the pieces of a glyph into as few strokes as can be, by Hierholzer's method: a stroke starts where an odd
// number of pieces meet, and takes in every circuit that it touches. Each starts as near as it can to the last one's end.

const meet = (a, b) => a[0] === b[0] && a[1] === b[1];

/** A stroke is a list of `[x, y, bulge]`, with the bulge of the piece that ends at that point. */
export function orderStrokes(strokes) {
  const left = new Set(strokes.flatMap((stroke) => stroke.slice(1).map((to, at) => ({ from: stroke[at], to }))));
  const piecesAt = (point) => [...left].filter(({ from, to }) => meet(from, point) || meet(to, point));
  const walkFrom = (start) => {
    const points = [];
    for (let at = start, piece; (piece = piecesAt(at)[0]); points.push(at)) {
      left.delete(piece);
      const { from, to } = piece;
      at = meet(from, at) ? to : [from[0], from[1], -to[2]];
    }
    return points;
  };

  const ordered = [];
  let pen = [0, 10];
  const nearest = (points) =>
    points.reduce((a, b) =>
      Math.hypot(b[0] - pen[0], b[1] - pen[1]) < Math.hypot(a[0] - pen[0], a[1] - pen[1]) ? b : a,
    );
  while (left.size > 0) {
    const points = [...left].flatMap(({ from, to }) => [from, to]);
    const odd = points.filter((point) => piecesAt(point).length % 2 === 1);
    const start = nearest(odd.length > 0 ? odd : points);
    const touched = odd.length > 0 ? undefined : findTouch(ordered, piecesAt);
    if (touched) {
      const { stroke, at } = touched;
      stroke.splice(at + 1, 0, ...walkFrom(stroke[at]));
    } else {
      ordered.push([[start[0], start[1], 0], ...walkFrom(start)]);
      pen = ordered.at(-1).at(-1);
    }
  }
  return ordered;
}

function findTouch(strokes, piecesAt) {
  for (const stroke of strokes) {
    const at = stroke.findIndex((point) => piecesAt(point).length > 0);
    if (at >= 0) return { stroke, at };
  }
  return undefined;
}
