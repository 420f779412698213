import { GrafportError, stageOf, type Work } from '@grafport/core';
import type { StepContext } from '@grafport/formats';
import type { Color } from '@grafport/imaging';
import type { Drawing } from '../../model/drawing.js';
import { ImageGraphic } from '../../model/image-graphic.js';
import { Bundle } from '../../model/style/bundle.js';
import { sieveShapes } from '../../model/tree/map-shapes.js';
import { rebuildTree } from '../../model/tree/rebuild.js';
import { remembering } from '../restyle.js';
import { colorReader, hexOf, nameOf } from './color-names.js';

const MOST_LISTED = 30;

/** CAD programs have these names for colours that CSS calls otherwise. They count only if the CSS colour is absent. */
const CAD_NAMES: Readonly<Partial<Record<string, string>>> = { '#008000': '#00ff00', '#ffffff': 'foreground' };

/** The drawing with only the pens and the fills that have one of the colours. */
export function* selectColors(drawing: Drawing, colors: readonly Color[], { note }: StepContext): Work<Drawing> {
  const colorOf = colorReader(drawing);
  const present = new Map<string | undefined, string | undefined>();
  const listing = sieveShapes(drawing, (shape, { visible, style: { pen, fill } }) => {
    for (const paint of visible && !(shape instanceof ImageGraphic) ? [pen?.paint, fill] : []) {
      const color = colorOf(paint);
      if (color) present.set(color, color).set(paint === 'foreground' ? paint : color, color);
    }
    return shape;
  });
  yield* stageOf(listing, 0, 0.5);

  const chosen = new Set<string | undefined>();
  for (const wanted of colors.map(hexOf)) {
    const found = present.get(wanted) ?? present.get(CAD_NAMES[wanted]);
    if (!found) throw unknownColor(wanted, [...new Set(present.values())] as string[]);
    if (found !== wanted)
      note({ topic: 'colors', lines: [`CAD’s ${nameOf(wanted)} is ${spell(found)}, which was kept`] });
    chosen.add(found);
  }

  const withoutFill = remembering((bundle) => new Bundle({ ...bundle, fill: null, pen: bundle.pen ?? {} }));
  const withoutPen = remembering((bundle) => new Bundle({ ...bundle, pen: null }));
  const sieving = sieveShapes(yield* withoutBareFilters(drawing), (shape, { style: { pen, fill } }) => {
    const [keepsPen, keepsFill] = [chosen.has(colorOf(pen?.paint)), chosen.has(colorOf(fill))];
    if (shape instanceof ImageGraphic || (!keepsPen && !keepsFill)) return undefined;
    if (fill && !keepsFill) return shape.withBundle(withoutFill(shape.bundle));
    return pen && !keepsPen ? shape.withBundle(withoutPen(shape.bundle)) : shape;
  });
  return yield* stageOf(sieving, 0.5, 1);
}

/** What a filter draws by itself is neither a pen nor a fill. */
function* withoutBareFilters(drawing: Drawing): Work<Drawing> {
  if (!drawing.root.isFiltered) return drawing;
  const root = yield* rebuildTree(drawing.root, true, {
    enter: (group) => group.isFiltered || undefined,
    keyOf: () => '',
    leaf: (graphic) => graphic,
    group: (group, children) => (children.length > 0 ? group.withChildren(children) : undefined),
  });
  return drawing.with({ root });
}

const spell = (hex: string) => (nameOf(hex) === hex ? hex : `${nameOf(hex)} (${hex})`);

function unknownColor(wanted: string, present: readonly string[]): GrafportError {
  const listed = present.slice(0, MOST_LISTED).map(spell);
  if (present.length > MOST_LISTED) listed.push(`and ${present.length - MOST_LISTED} more`);
  const choice = present.length === 0 ? 'the drawing has no plain colours' : `the colours are ${listed.join(', ')}`;
  return new GrafportError('invalid-argument', `Nothing is drawn in ${spell(wanted)}; ${choice}`);
}
