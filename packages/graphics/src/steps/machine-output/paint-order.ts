import type { Work } from '@grafport/core';
import type { Drawing } from '../../model/drawing.js';
import type { Graphic } from '../../model/graphic.js';
import { Group } from '../../model/group.js';
import { Shape } from '../../model/shape.js';
import { BlockIndex } from '../../model/tree/block-index.js';
import { rebuildTree } from '../../model/tree/rebuild.js';

/** A shape whose fill is painted over its stroke is read as a stroke and a hatch, and so is one with markers between the two. To a machine it is one shape like any other. */
export function* withFillsRejoined(drawing: Drawing): Work<Drawing> {
  if (!new BlockIndex(drawing.root).groups.some(rejoined)) return drawing;
  const root = yield* rebuildTree(drawing.root, true, {
    enter: () => true,
    keyOf: () => '',
    leaf: (graphic) => graphic,
    group(group, children) {
      return group.withChildren(rejoined(group) ?? children);
    },
  });
  return drawing.with({ root });
}

function rejoined({ children }: Group): Graphic[] | undefined {
  const markers = children[1];
  if (children.length === 3 && markers instanceof Group && markers.role === 'annotation') {
    const shape = joined(children[0], children[2]) ?? joined(children[2], children[0]);
    return shape && [shape, markers];
  }
  const shape = children.length === 2 ? joined(children[0], children[1]) : undefined;
  return shape && [shape];
}

function joined(stroke: Graphic, hatch: Graphic): Shape | undefined {
  if (!(stroke instanceof Shape && hatch instanceof Group)) return undefined;
  const [area] = hatch.children;
  if (hatch.role !== 'hatch' || hatch.children.length !== 1 || !(area instanceof Shape)) return undefined;
  const isPair = area.geometry === stroke.geometry && stroke.bundle.fill === null && area.bundle.pen === null;
  if (!isPair || !hatch.equals(new Group([area], { role: 'hatch' }))) return undefined;
  return (stroke as Shape).withBundle({ ...stroke.bundle, fill: area.bundle.fill });
}
