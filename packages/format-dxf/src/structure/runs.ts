import { Group, type Graphic, type Role } from '@grafport/graphics';

/** Collects a block's graphics. Neighbours with one layer and role share a group that names them. */
export class Runs {
  readonly #graphics: Graphic[] = [];
  #run: Graphic[] = [];
  #layer: string | undefined;
  #role: Role | undefined;

  /** Adds an entity's graphic. A group names its layer itself. */
  add(graphic: Graphic, entityLayer: string | undefined, entityRole: Role | undefined): void {
    const isGroup = graphic instanceof Group;
    if (isGroup && graphic.children.length === 0 && !graphic.source) return;
    const role = isGroup && graphic.role === entityRole ? undefined : entityRole;
    const layer = isGroup ? undefined : entityLayer;
    if (layer !== this.#layer || role !== this.#role) this.#endRun();
    this.#layer = layer;
    this.#role = role;
    (layer === undefined && role === undefined ? this.#graphics : this.#run).push(graphic);
  }

  /** All that was added, in order. */
  end(): Graphic[] {
    this.#endRun();
    return this.#graphics;
  }

  #endRun(): void {
    if (this.#run.length === 0) return;
    this.#graphics.push(new Group(this.#run, { layer: this.#layer, role: this.#role }));
    this.#run = [];
  }
}
