import { eachInTurns, GrafportError, runAtOnce, stageOf, type Work } from '@grafport/core';
import type { Curve } from '@grafport/curves';
import { Bundle, Drawing, Group, type Graphic, type Style } from '@grafport/graphics';
import { itemsOf, type Item } from './items.js';
import { shapeOf } from './looks.js';
import { coincide, endOf, fromAbove, isRing, runsOf, startOf, type Run } from './runs.js';

/** What a tool follows without travelling. */
export interface ToolPath {
  /** The name of its layer, if it is on one. */
  readonly layer: string | undefined;
  /** How its shape looks. */
  readonly style: Style;
  /** Whether it ends where it starts, tabs included. */
  readonly closed: boolean;
  /** One, unless the path has tabs. Each starts where the one before it ends. */
  readonly sections: readonly {
    /** In the drawing's coordinates, as seen from above. */
    readonly curve: Curve;
    /** Whether material stays here: a laser leaves a gap, and a mill rises. */
    readonly isTab: boolean;
  }[];
}

/** A tab is a shape of this name, which draws nothing, between the two cuts that it connects. */
const TAB_NAME = 'grafport.tab';

/** A tool path, with where it comes from. */
export interface Path extends ToolPath {
  closed: boolean;
  readonly sections: { readonly curve: Curve; readonly isTab: boolean; readonly run: Run; readonly item: Item }[];
}

/**
 * What a machine follows, in the order of the drawing: the visible line work, and text that is drawn with a pen.
 * Clips are not applied; writing a format for machines does that first.
 *
 * ```ts
 * for (const { sections } of toolPathsOf(drawing)) for (const { curve, isTab } of sections) if (!isTab) cut(curve);
 * ```
 */
export function toolPathsOf(drawing: Drawing): Iterable<ToolPath> {
  return runAtOnce(toolPathsInTurns(drawing));
}

/** {@link toolPathsOf} as work that can pause. */
export function* toolPathsInTurns(drawing: Drawing): Work<ToolPath[]> {
  if (!(drawing instanceof Drawing)) throw GrafportError.invalidArgument('drawing', 'a Drawing', drawing);
  const items = yield* stageOf(itemsOf(drawing, isOnPath), 0, 0.3);
  const found = yield* stageOf(pathsOf(items), 0.3, 0.9);
  const paths: ToolPath[] = [];
  const trimming = eachInTurns(found, ({ layer, style, closed, sections }) => {
    paths.push({ layer, style, closed, sections: sections.map(({ curve, isTab }) => ({ curve, isTab })) });
  });
  yield* stageOf(trimming, 0.9, 1);
  return paths;
}

/** Whether a machine follows its outline. */
export function isFollowed({ role, place, graphic }: Item): boolean {
  // A CAD drawing's labels are often in a stroke font, and nobody has asked for those to be burnt into the part.
  return role === undefined || (role === 'text' && place.style.pen !== null && graphic.source?.isToPlot !== false);
}

/** Whether it is followed, or is a tab. */
export function isOnPath(item: Item): boolean {
  return item.role === 'annotation' ? item.graphic.name === TAB_NAME : isFollowed(item);
}

export function* pathsOf(items: readonly Item[]): Work<Path[]> {
  const paths: Path[] = [];
  yield* eachInTurns(items, (item) => {
    if (!isOnPath(item)) return;
    const isTab = item.role === 'annotation';
    const { layer, style } = item.place;
    for (const run of runsOf(item)) {
      const curve = fromAbove(run);
      const section = { curve, isTab, run, item };
      const last = paths.at(-1);
      if (last && continues(last, section)) {
        last.sections.push(section);
        last.closed = coincide(startOf(last.sections[0].curve), endOf(curve));
      } else if (!isTab) paths.push({ layer, style, closed: isRing(curve), sections: [section] });
    }
  });
  return paths;
}

function continues({ closed, sections }: Path, { curve, isTab }: ToolPath['sections'][number]): boolean {
  const last = sections[sections.length - 1];
  return !closed && last.isTab !== isTab && coincide(endOf(last.curve), startOf(curve));
}

/** The graphic that stands for a tab. */
export function tabOf(run: Run): Graphic {
  return new Group([shapeOf(run, new Bundle({ fill: null, pen: null }), TAB_NAME)], { role: 'annotation' });
}

/** All of a path as one curve, tabs included. */
export function wholeOf({ sections }: ToolPath): Curve {
  if (sections.length === 1) return sections[0].curve;
  return sections.map(({ curve }) => curve).reduce((whole, curve) => whole.concatenate(curve));
}
