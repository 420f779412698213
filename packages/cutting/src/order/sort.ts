import type { StepContext } from '@grafport/formats';
import type { Point } from '@grafport/geometry-2d';
import { Bundle, Group, type Drawing, type Graphic } from '@grafport/graphics';
import { groupBy } from '../grouping.js';
import { itemsOf, replaceItems, type Item } from '../items.js';
import { dismantle, shapeOf, showsFills } from '../looks.js';
import { Reporter } from '../reporter.js';
import { coincide, endOf, startOf } from '../runs.js';
import { pathsOf, tabOf, type Path } from '../tool-paths.js';
import { noteEarlyCuts } from './early-cuts.js';
import { routeOf } from './route.js';

/** The drawing with its paths in the order of cutting, layer by layer, in front of all that is not cut. */
export async function run(drawing: Drawing, context: StepContext): Promise<Drawing> {
  const paths = pathsOf(itemsOf(drawing));
  if (paths.length === 0) return drawing;
  const reporter = await Reporter.of(drawing, context);
  const byLayer = groupBy(paths, ({ layer }) => layer);
  const routes: Path[][] = [];
  let position = reporter.origin;
  for (const layer of inOrder([...byLayer.keys()], drawing, context.options.layers)) {
    const route = routeOf(byLayer.get(layer) as Path[], position, context.signal);
    routes.push(route);
    position = exitOf(route[route.length - 1]);
  }
  noteTravel(paths, routes.flat(), reporter, context);
  noteEarlyCuts(routes, context);

  const left = new Map<Item, Graphic[]>();
  const bundles = new Map<Item, Bundle>();
  function graphicOf({ run: curve, isTab, item }: Path['sections'][number]): Graphic {
    if (!left.has(item)) {
      const { fill, bundle } = dismantle(item, showsFills(context));
      left.set(item, fill);
      // It leaves its groups, so it takes their opacity along.
      const { opacity, transferMode } = item.place.style;
      bundles.set(
        item,
        opacity === 1 && transferMode === 'normal' ? bundle : new Bundle({ ...bundle, opacity, transferMode }),
      );
    }
    if (isTab) return tabOf(curve);
    const shape = shapeOf(curve, bundles.get(item) as Bundle, item.graphic.name);
    const veiled = item.effects.reduce<Graphic>(
      (inner, { mask, filter }) => new Group([inner], { mask, filter }),
      shape,
    );
    return item.clips.reduce((inner, clip) => new Group([inner], { clip }), veiled);
  }
  const layers = routes.map(
    (route) =>
      new Group(
        route.flatMap(({ sections }) => sections.map(graphicOf)),
        { layer: route[0].layer },
      ),
  );
  const { root } = replaceItems(drawing, left);
  return drawing.with({ root: new Group(root.children.length > 0 ? [root, ...layers] : layers) });
}

/** As the option `layers` names them, or else as the drawing lists them. Others stay where they first occur. */
function inOrder(names: (string | undefined)[], { layers }: Drawing, option: unknown): (string | undefined)[] {
  const asked = typeof option === 'string' ? option.split(',') : Array.isArray(option) ? (option as unknown[]) : [];
  const listed = [...asked, ...layers.map(({ name }) => name)].map((name) => String(name).trim().toLowerCase());
  const ranks = new Map(listed.map((name, at) => [name, at] as const).reverse());
  const rankOf = (name: string | undefined) => (name === undefined ? undefined : ranks.get(name.trim().toLowerCase()));
  const ranked = names
    .filter((name) => rankOf(name) !== undefined)
    .sort((a, b) => Number(rankOf(a)) - Number(rankOf(b)));
  let next = 0;
  return names.map((name) => (rankOf(name) === undefined ? name : ranked[next++]));
}

function noteTravel(given: readonly Path[], sorted: readonly Path[], reporter: Reporter, context: StepContext): void {
  const [before, after] = [given, sorted].map((paths) => travelOf(paths, reporter.origin));
  const lines = [`Sorting takes the travel from ${reporter.length(before)} to ${reporter.length(after)}`];
  const follows = (path: Path, at: number) =>
    at > 0 && !path.closed && !sorted[at - 1].closed && coincide(exitOf(sorted[at - 1]), entryOf(path));
  const isJoined = ['join', 'kerf', 'tabs'].some((name) => context.options[name] !== undefined);
  if (!isJoined && sorted.some(follows))
    lines.push('Loose pieces hold nothing; with --join, their holes are cut before them');
  const { scale, unit } = reporter.file;
  context.note({ topic: 'sort', lines, data: { before: before * scale, after: after * scale, unit } });
}

function travelOf(paths: readonly Path[], start: Point): number {
  return paths.reduce((sum, path, at) => sum + entryOf(path).distanceTo(at > 0 ? exitOf(paths[at - 1]) : start), 0);
}

function entryOf({ sections }: Path): Point {
  return startOf(sections[0].curve);
}

function exitOf({ sections }: Path): Point {
  return endOf(sections[sections.length - 1].curve);
}
