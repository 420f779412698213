import { checkLimit, quoteValue, runAtOnce, type Work } from '@grafport/core';
import type { StepContext } from '@grafport/formats';
import type { Drawing } from '../model/drawing.js';
import { Group } from '../model/group.js';
import { isBook } from '../model/layout.js';
import { walkGraphics } from '../model/tree/walk.js';

const MOST_LISTED = 10;
/** Graphics between two pauses. */
const BATCH = 1000;

/** The drawing with the layers that do not plot switched off, unless the option `layers` has asked for them. */
export function plottedPart(drawing: Drawing, context: Pick<StepContext, 'options' | 'note' | 'limits'>): Drawing {
  return runAtOnce(plottedInTurns(drawing, context));
}

export function* plottedInTurns(
  drawing: Drawing,
  { options, note, limits }: Pick<StepContext, 'options' | 'note' | 'limits'>,
): Work<Drawing> {
  const unplotted = new Set<string | undefined>(
    drawing.layers.flatMap(({ name, plot, visible }) => (visible && !plot ? name : [])),
  );
  if (unplotted.size === 0 || options.layers !== undefined) return drawing;
  const layers = new Set<string | undefined>();
  let visits = 0;
  for (const { root } of isBook(drawing) ? drawing.layouts : [drawing]) {
    checkLimit(limits, 'maxItems', root.itemCount, 'The drawing');
    for (const [graphic, { layer }] of walkGraphics(drawing.with({ root }))) {
      if (!(graphic instanceof Group) && unplotted.has(layer)) layers.add(layer);
      if (++visits % BATCH === 0) yield;
    }
  }
  if (layers.size === 0) return drawing;
  const names =
    [...layers]
      .slice(0, MOST_LISTED)
      .map((name) => quoteValue(name))
      .join(', ') + (layers.size > MOST_LISTED ? '…' : '');
  const lines = [`Layers that do not plot were left out: ${names}; name them in --layers to print them`];
  note({ topic: 'plot', lines, data: { layers: [...layers] } });
  return drawing.with({
    layers: drawing.layers.map((layer) => (layers.has(layer.name) ? { ...layer, visible: false } : layer)),
  });
}
