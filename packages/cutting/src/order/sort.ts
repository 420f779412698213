import { eachInTurns, stageOf, type Work } from '@grafport/core';
import { runInTurns, type StepContext } from '@grafport/formats';
import type { Point } from '@grafport/geometry-2d';
import { Bundle, Group, type Drawing, type Graphic } from '@grafport/graphics';
import { groupBy } from '../grouping.js';
import { itemsOf, replaceItems, type Item } from '../items.js';
import { dismantle, shapeOf, showsFills } from '../looks.js';
import { Reporter } from '../reporter.js';
import { coincide, endOf, startOf } from '../runs.js';
import { isOnPath, pathsOf, tabOf, type Path } from '../tool-paths.js';
import { noteEarlyCuts } from './early-cuts.js';
import { routeOf } from './route.js';

/** The drawing with its paths in the order of cutting, layer by layer, in front of all that is not cut. */
export async function run(drawing: Drawing, context: StepContext): Promise<Drawing> {
  return runInTurns(sort(drawing, await Reporter.of(drawing, context), context), context);
}

function* sort(drawing: Drawing, reporter: Reporter, context: StepContext): Work<Drawing> {
  const items = yield* stageOf(itemsOf(drawing, isOnPath), 0, 0.05);
  const paths = yield* stageOf(pathsOf(items), 0.05, 0.15);
  if (paths.length === 0) return drawing;
  const byLayer = groupBy(paths, ({ layer }) => layer);
  const routes: Path[][] = [];
  let position = reporter.origin;
  let done = 0;
  const share = () => 0.15 + (0.55 * done) / paths.length;
  for (const layer of inOrder([...byLayer.keys()], drawing, context.options.layers)) {
    const onLayer = byLayer.get(layer) as Path[];
    const from = share();
    done += onLayer.length;
    const route = yield* stageOf(routeOf(onLayer, position), from, share());
    routes.push(route);
    position = exitOf(route[route.length - 1]);
  }
  yield* stageOf(noteTravel(paths, routes.flat(), reporter, context), 0.7, 0.75);
  yield* stageOf(noteEarlyCuts(routes, context), 0.75, 0.85);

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
  const layers: Group[] = [];
  for (const [at, route] of routes.entries()) {
    const graphics: Graphic[] = [];
    const making = eachInTurns(route, ({ sections }) => {
      for (const section of sections) graphics.push(graphicOf(section));
    });
    yield* stageOf(making, 0.85 + (0.1 * at) / routes.length, 0.85 + (0.1 * (at + 1)) / routes.length);
    layers.push(new Group(graphics, { layer: route[0].layer }));
  }
  const { root } = yield* stageOf(replaceItems(drawing, left), 0.95, 1);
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

function* noteTravel(given: readonly Path[], sorted: readonly Path[], reporter: Reporter, context: StepContext): Work {
  const before = yield* stageOf(travelOf(given, reporter.origin), 0, 0.5);
  const after = yield* stageOf(travelOf(sorted, reporter.origin), 0.5, 1);
  const lines = [`Sorting takes the travel from ${reporter.length(before)} to ${reporter.length(after)}`];
  const follows = (path: Path, at: number) =>
    at > 0 && !path.closed && !sorted[at - 1].closed && coincide(exitOf(sorted[at - 1]), entryOf(path));
  const isJoined = ['join', 'kerf', 'tabs'].some((name) => context.options[name] !== undefined);
  if (!isJoined && sorted.some(follows))
    lines.push('Loose pieces hold nothing; with --join, their holes are cut before them');
  const { scale, unit } = reporter.file;
  context.note({ topic: 'sort', lines, data: { before: before * scale, after: after * scale, unit } });
}

function* travelOf(paths: readonly Path[], start: Point): Work<number> {
  let sum = 0;
  yield* eachInTurns(paths, (path, at) => (sum += entryOf(path).distanceTo(at > 0 ? exitOf(paths[at - 1]) : start)));
  return sum;
}

function entryOf({ sections }: Path): Point {
  return startOf(sections[0].curve);
}

function exitOf({ sections }: Path): Point {
  return endOf(sections[sections.length - 1].curve);
}
