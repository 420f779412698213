import type { StepContext } from '@grafport/formats';
import type { Drawing } from '../model/drawing.js';
import { isBook, type Layout } from '../model/layout.js';

/** The book with each page changed. A page may become several, as with tiles. */
export async function mapPages(
  book: Drawing,
  context: StepContext,
  change: (page: Drawing, context: StepContext) => Drawing | Promise<Drawing>,
): Promise<Drawing> {
  const layouts: Layout[] = [];
  const results: Drawing[] = [];
  let isSame = true;
  for (const [at, layout] of book.layouts.entries()) {
    const given = book.with({ ...layout, layouts: [] });
    const result = await change(given, {
      ...context,
      progress: (share) => context.progress?.((at + share) / book.layouts.length),
    });
    const { root, page, unit } = result;
    if (isBook(result))
      layouts.push(...result.layouts.map((part) => ({ ...part, name: `${layout.name} ${part.name}` })));
    else layouts.push({ name: layout.name, root, page, unit });
    results.push(result);
    isSame &&= result === given;
  }
  if (isSame) return book;
  // A step may add a layer, or hide one, on only the pages that use it.
  const layers = results.flatMap((result) => result.layers).sort((a, b) => Number(b.visible) - Number(a.visible));
  const [{ unit, background }] = results;
  return book.with({
    layouts,
    unit,
    background,
    layers: [...new Map(layers.map((layer) => [layer.name, layer])).values()],
  });
}
