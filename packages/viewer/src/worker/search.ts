import type { Work } from '@grafport/core';
import type { Drawing, DrawingText } from '@grafport/graphics';
import type { TextMatch } from '../protocol.js';
import type { Scene } from './scene.js';

const MOST_MATCHES = 200;

/** The texts of each drawing that has been searched, since a search is made again at each key. */
const listed = /* @__PURE__ */ new WeakMap<Drawing, (DrawingText & { folded: string })[]>();

const fold = (text: string) => text.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ');

export function* searchTexts(scene: Scene, query: string): Work<{ matches: TextMatch[]; count: number }> {
  const { drawing } = scene;
  const wanted = fold(query).trim();
  if (wanted === '') return { matches: [], count: 0 };
  let texts = listed.get(drawing);
  if (!texts) {
    texts = [];
    for (const text of drawing.texts()) if (texts.push({ ...text, folded: fold(text.text) }) % 64 === 0) yield;
    listed.set(drawing, texts);
  }
  const found = texts.filter(({ folded }) => folded.includes(wanted));
  const matches = found
    .slice(0, MOST_MATCHES)
    .map(({ text, layer, bounds }) => ({ text, layer, extent: scene.extentOf(bounds) }));
  return { matches, count: found.length };
}
