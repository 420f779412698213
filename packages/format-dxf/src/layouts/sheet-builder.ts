import { Transform } from '@grafport/geometry-2d';
import { Group, mapShapes, Shape, type Drawing, type Graphic, type Layout } from '@grafport/graphics';
import type { BlockBuilder } from '../structure/block-builder.js';
import type { RecordCursor } from '../tags/record-cursor.js';
import type { SheetPlan } from './find-sheets.js';
import { placeOnPaper } from './page-setup.js';
import { transformOf, type Viewport } from './viewport.js';

/** Makes layouts, whose viewports share the model. */
export class SheetBuilder {
  /** The model without some layers, by their names. */
  readonly #thinned = new Map<string, Group>();

  constructor(
    private readonly model: Drawing,
    private readonly builder: BlockBuilder,
    private readonly record: RecordCursor,
  ) {}

  /**
   * @param graphics - The sheet's own entities. As in CAD programs, they are drawn over the viewports.
   * @param standsIn - Whether they are the drawing's root as well.
   */
  layoutOf(sheet: SheetPlan, graphics: readonly Graphic[], standsIn: boolean): Layout {
    const { name, setup } = sheet;
    const outlines = this.#outlinesOf(sheet);
    const views = sheet.viewports.map((viewport) =>
      this.#groupOf(viewport, outlines.get(viewport.outline?.toUpperCase())),
    );
    const children = [...views, ...graphics];
    const bundle = this.builder.styles.ofModelSpace();
    // A viewport's window stands for what it shows, which would take long to measure.
    const extent = new Group([...sheet.viewports.map(({ window }) => new Shape(window)), ...graphics]);
    const { scale = 1, page } = setup ? placeOnPaper(setup, this.model.with({ root: extent }).geometricBounds()) : {};
    const source = { ...this.builder.sources.ofSheet(sheet.block, sheet.viewports), type: 'layout', name, standsIn };
    const root = new Group(children, { bundle, transform: Transform.scaling(scale), source });
    // Far enough out, the paper's size is lost in rounding.
    return page?.isEmpty() === false
      ? { name, root, page, unit: setup?.unit }
      : { name, root, page: undefined, unit: this.model.unit };
  }

  /** The model shows even if the viewport's layer is off, which is how people hide its frame. */
  #groupOf(viewport: Viewport, outline: Graphic | undefined): Group {
    const { builder, record } = this;
    const { window, view, isOn } = viewport;
    record.moveTo(viewport.offset);
    const layer = builder.tables.layerOf(record).name;
    const children: Graphic[] = [];
    if (isOn) {
      if (viewport.isInPerspective) builder.warn('A viewport in perspective is drawn as a parallel view');
      const model = this.#withDashesAt(window.height / view.height, this.#without(view.frozenLayers));
      children.push(new Group([new Group([model], { transform: transformOf(viewport) })], { clip: outline ?? window }));
    }
    if (!outline)
      children.push(new Group([new Shape(window, builder.styles.ofLineWork(record))], { layer, role: 'annotation' }));
    const { left, top, right, bottom } = window;
    return new Group(children, { source: { type: 'viewport', window: [left, top, right, bottom], view, isOn, layer } });
  }

  /** The entities that are the outlines of viewports, by their handles. */
  #outlinesOf({ block, viewports }: SheetPlan): Map<string | undefined, Graphic | undefined> {
    const wanted = new Set(viewports.flatMap(({ outline }) => outline?.toUpperCase() ?? []));
    const outlines = new Map<string | undefined, Graphic | undefined>();
    for (const offset of wanted.size > 0 ? block.entities : []) {
      this.record.moveTo(offset);
      const handle = this.record.name(5).toUpperCase();
      if (wanted.has(handle)) outlines.set(handle, this.builder.graphicAt(offset, block));
    }
    return outlines;
  }

  /** Groups that lose nothing are the model's own. */
  #without(layers: readonly string[]): Group {
    if (layers.length === 0) return this.model.root;
    const frozen = new Set<string | undefined>(layers);
    const made = new Map<Group, Group>();
    function thin(group: Group): Group {
      let result = made.get(group);
      if (!result) {
        const kept = group.children.flatMap((child) =>
          child instanceof Group ? (frozen.has(child.layer) ? [] : thin(child)) : child,
        );
        made.set(group, (result = group.withChildren(kept)));
      }
      return result;
    }
    const key = JSON.stringify(layers.toSorted());
    if (!this.#thinned.has(key)) this.#thinned.set(key, thin(this.model.root));
    return this.#thinned.get(key) as Group;
  }

  /** Dashes keep their length on paper, unless the file wants them to grow with the view. */
  #withDashesAt(scale: number, root: Group): Group {
    if (!this.builder.header.zoomsDashes || scale === 1) return root;
    return mapShapes(this.model.with({ root }), (shape, { style: { pen } }) => {
      if (!pen || pen.scales || pen.dash.length === 0) return shape;
      return shape.withBundle({
        ...shape.bundle,
        pen: { ...shape.bundle.pen, dash: pen.dash.map((length) => length * scale) },
      });
    }).root;
  }
}
