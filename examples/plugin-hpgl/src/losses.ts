import type { Drawing, FormatContext, Graphic, Group } from 'grafport';

/** Reports what a plot of the drawing's line work assumes, and what it leaves out. */
export function warnOfLosses(drawing: Drawing, { warn }: FormatContext): void {
  if (!drawing.unit) warn('The drawing states no unit, so millimetres are assumed; name its unit with --unit');

  const hidden = new Set(drawing.layers.filter(({ visible }) => !visible).map(({ name }) => name));
  // Iterating a Set also visits what is added on the way, and a shared block only once.
  const groups = new Set([drawing.root]);
  for (const { role, layer, children } of groups) {
    if (role === undefined) for (const child of children.filter(isGroup)) groups.add(child);
    else if (layer === undefined || !hidden.has(layer)) warn(`Only line work is plotted: ${role} is left out`);
  }

  drawing.draw({
    drawShape(_geometry, { fill, pen }) {
      if (fill) warn('A fill is not plotted');
      if (pen?.dash.length) warn('Dashes are not plotted');
    },
  });
}

function isGroup(graphic: Graphic): graphic is Group {
  return graphic.typeId === 'grafport.Group';
}
