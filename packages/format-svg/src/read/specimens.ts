import { DEFAULT_LIMITS, runAtOnce } from '@grafport/core';
import { Cascade } from './css/cascade.js';
import { pageOf } from './page.js';
import type { Resources } from './resources.js';
import { Instance } from './scene.js';
import { Shapes } from './shapes.js';
import { Survey } from './survey.js';
import { TreeBuilder } from './tree-builder.js';
import { parseXml } from './xml/parse-xml.js';

const SAMPLE = `<svg viewBox="0 0 9.5 9.5"><marker id="m" orient="auto"><circle r=".5" opacity=".5"/></marker>
  <path d="M.5 .5L2 3" stroke="red" marker-end="url(#m)"/><rect width="1" height="1" transform="scale(.5)"/></svg>`;

let specimens: readonly unknown[] | undefined;

/**
 * Keeps the objects of a tiny file alive, for the reason that `Scanner.specimen` gives. Without them, a full collection
 * between two files makes the second several times as slow to read.
 */
export function keepSpecimens(): void {
  if (specimens) return;
  const warn = () => undefined;
  const document = runAtOnce(parseXml(SAMPLE, DEFAULT_LIMITS, warn));
  const cascade = new Cascade(document, DEFAULT_LIMITS, warn);
  const survey = new Survey(document, cascade, DEFAULT_LIMITS);
  runAtOnce(survey.run());
  const style = cascade.styleOf(document.root);
  const page = pageOf(document.root, style.fontSize, 96, warn);
  // The sample has no image and no filter.
  const resources = undefined as unknown as Resources;
  const scene = { document, cascade, survey, resources, lettering: undefined, warn, pixel: page.pixel };
  const root = new Instance(document.root, style, page.viewport, 'draw');
  const builder = new TreeBuilder(scene, new Shapes(warn), DEFAULT_LIMITS);
  specimens = [builder, root, runAtOnce(builder.buildRoot(root))];
}
