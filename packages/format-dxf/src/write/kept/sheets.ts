import { runAtOnce, type Work } from '@grafport/core';
import { Transform } from '@grafport/geometry-2d';
import { Graphic, Group, Shape, type AnyTransform, type Drawing, type Layout } from '@grafport/graphics';
import { DEFAULT_LAYER } from '../../tables/tables.js';
import type { Composer } from '../compose/composer.js';
import type { Inks } from '../compose/inks.js';
import type { Entity, Properties, SheetRecord, Tag } from '../document.js';
import { fieldsOf, ifFit, itemsOf, numberOf, parseTags } from './tags.js';
import { ownViewportOf, viewportOf } from './viewports.js';

const BY_LAYER = { color: 'ByLayer', weight: 'ByLayer', linetype: 'ByLayer', alpha: 255, role: undefined } as const;
const MILLIMETRES_PER_INCH = 25.4;

/** The same drawing, with the root and the layouts that the file is to have. */
export function withSpacesSettled(drawing: Drawing, isForCutting: boolean, warn: (message: string) => void): Drawing {
  const { root, layouts } = drawing;
  const twin = layouts.find((layout) => layout.root.source?.standsIn === true);
  if (!twin) return drawing;
  // The root only stands in for an empty model. It goes back to its sheet, unless a step has worked on it.
  const isUntouched = root.source?.type === 'layout' && root.transform.isIdentity() && !isForCutting;
  if (isUntouched) return drawing.with({ root: new Group([], { source: root.source }) });
  warn('Model space was empty, and now holds the entities of the current sheet in place of that sheet');
  return drawing.with({ layouts: layouts.filter((layout) => layout !== twin) });
}

/** What a sheet holds itself, apart from the model that its viewports show. */
export function ownPartOf({ root }: Layout): Group {
  if (root.source?.type !== 'layout') return root;
  return new Group(
    root.children.filter((child) => !isViewport(child)),
    { bundle: root.bundle },
  );
}

/** The drawing's layouts and its file's blank ones, in the order of their tabs. `model` is the model's transform. */
export function* sheetsOf(
  drawing: Drawing,
  composer: Composer,
  inks: Inks,
  model: AnyTransform,
  warn: (message: string) => void,
): Work<SheetRecord[]> {
  const drawn: SheetRecord[] = [];
  for (const layout of drawing.layouts) {
    const { name, root, page } = layout;
    const { setup, viewport } = fieldsOf(root.source);
    const flip =
      drawing.yAxis === 'up'
        ? Transform.IDENTITY
        : Transform.fromAffine([1, 0, 0, -1, 0, page ? page.top + page.bottom : 0]);
    const entities = yield* composer.paperSpace(ownPartOf(layout), flip);
    const groups = root.source?.type === 'layout' ? root.children.filter(isViewport) : [];
    const viewports = groups.flatMap((group, at): Entity[] => {
      const source = group.source ?? { type: '' };
      const layer = typeof source.layer === 'string' ? source.layer : DEFAULT_LAYER;
      const properties = frameOf(group, root, composer) ?? { ...BY_LAYER, layer: inks.hiddenUnlessListed(layer) };
      const outline = outlineOf(group, entities, properties, composer);
      const figure = ifFit(() => viewportOf(source, { number: at + 2, outline, model, inks }));
      if (!figure) warn('Viewports that cannot show the model as it now is were left out');
      return figure ? [{ figure, properties }] : [];
    });
    const own = viewport !== undefined || viewports.length > 0 ? [ownViewport(viewport)] : [];
    drawn.push({ name, setup: setupOf(setup) ?? paperOf(layout), viewports: [...own, ...viewports], entities });
  }
  const blank = itemsOf(drawing.root.source?.blankSheets)
    .map(fieldsOf)
    .flatMap(({ name, setup, viewport }): SheetRecord[] => {
      const viewports = viewport === undefined ? [] : [ownViewport(viewport)];
      return typeof name === 'string' ? [{ name, setup: setupOf(setup) ?? [], viewports, entities: [] }] : [];
    });
  const tabOf = ({ setup }: SheetRecord) => numberOf(setup, 71);
  const all = [...drawn];
  for (const sheet of blank.toSorted((a, b) => tabOf(a) - tabOf(b))) {
    all.splice(all.findLastIndex((other) => tabOf(other) <= tabOf(sheet)) + 1, 0, sheet);
  }
  return all;
}

function isViewport(graphic: Graphic): graphic is Group {
  return graphic instanceof Group && graphic.source?.type === 'viewport';
}

function ownViewport(record: unknown): Entity {
  return { figure: ownViewportOf(record), properties: { ...BY_LAYER, layer: 0 } };
}

/** A viewport's last child is its frame, unless it has an outline or a step took the frame away. */
function frameOf(viewport: Group, { bundle }: Group, composer: Composer): Properties | undefined {
  const frame = viewport.children.at(-1);
  if (!(frame instanceof Group) || frame.role !== 'annotation') return undefined;
  const entity = runAtOnce(composer.paperSpace(new Group([frame], { bundle }), Transform.IDENTITY)).at(0);
  return entity && { ...entity.properties, role: undefined };
}

/** Finds the entity that clips a viewport, and adds it if the sheet has lost it. */
function outlineOf(
  viewport: Group,
  entities: Entity[],
  properties: Properties,
  composer: Composer,
): number | undefined {
  const [view] = viewport.children;
  if (!(view instanceof Group && view.clip instanceof Graphic)) return undefined;
  const lines = runAtOnce(composer.paperSpace(new Group([view.clip]), Transform.IDENTITY));
  if (lines.length !== 1 || !(view.clip instanceof Shape)) return undefined;
  const [{ figure }] = lines;
  const keyOf = (other: Entity['figure']) => JSON.stringify({ ...other, isDashed: undefined, width: undefined });
  const key = keyOf(figure);
  const at = entities.findIndex((entity) => entity.figure.type === figure.type && keyOf(entity.figure) === key);
  return at >= 0 ? at : entities.push({ figure, properties }) - 1;
}

function setupOf(record: unknown): Tag[] | undefined {
  return ifFit(() => parseTags(fieldsOf(record).tags, { entity: 'LAYOUT' }, () => undefined));
}

/** The page setup of a layout that no DXF file described. */
function paperOf({ page, unit }: Layout): Tag[] {
  if (!page || (unit !== 'mm' && unit !== 'in')) return [];
  const factor = unit === 'in' ? MILLIMETRES_PER_INCH : 1;
  // prettier-ignore
  return [
    [44, factor * page.width], [45, factor * page.height], [46, -factor * page.left], [47, -factor * page.top],
    [72, Number(unit === 'mm')], [10, [page.left, page.top]], [11, [page.right, page.bottom]],
  ];
}
