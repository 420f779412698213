import type { Drawing, FormatContext, Graphic, Group, TransferMode } from 'grafport';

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

  function warnOfBlending(opacity: number, transferMode: TransferMode): void {
    if (opacity < 1) warn('Opacity is not plotted');
    if (transferMode !== 'normal') warn('A transfer mode is not plotted');
  }

  drawing.draw({
    drawShape(_geometry, { fill, pen, opacity, transferMode }) {
      if (fill) warn('A fill or an image is not plotted; --hatch turns a fill into lines');
      if (pen && pen.paint !== 'foreground' && pen.paint.typeId !== 'grafport.Color') {
        warn('A pen’s gradient or texture is not plotted');
      }
      warnOfBlending(opacity, transferMode);
    },
    beginGroup({ opacity, transferMode }) {
      warnOfBlending(opacity, transferMode);
    },
  });
}

function isGroup(graphic: Graphic): graphic is Group {
  return graphic.typeId === 'grafport.Group';
}
