import { UNITS, type Unit } from '@grafport/core';
import { checkChoice, checkObject, checkString, invalidArgument } from '@grafport/core/internal';
import { Rect } from '@grafport/geometry-2d';
import { Graphic } from './graphic.js';
import { Group } from './group.js';

/**
 * A further sheet of a drawing, such as a paper space of a CAD file. It has the drawing's layers and y axis,
 * and the width of a pen that does not scale is in the drawing's unit.
 */
export interface Layout {
  /** No other layout of the drawing has it. */
  readonly name: string;
  /** All that is on the sheet. It may hold the drawing's own root. */
  readonly root: Group;
  /** The paper, in the layout's coordinates, if that is known. */
  readonly page: Rect | undefined;
  /** What one step of the layout's coordinates measures, if that is known. */
  readonly unit: Unit | undefined;
}

/** What a drawing has in common with a layout, as it is given. */
interface Content {
  readonly root: Graphic;
  readonly page?: Rect | undefined;
  readonly unit?: Unit | undefined;
}

export function toContent({ root, page, unit }: Content): Omit<Layout, 'name'> {
  if (!(root instanceof Graphic)) throw invalidArgument('root', 'a Group or another graphic', root);
  if (page !== undefined && (!(page instanceof Rect) || page.isEmpty())) {
    throw invalidArgument('page', 'a Rect that is not empty', page);
  }
  return {
    root: root instanceof Group ? root : new Group([root]),
    page,
    unit: unit === undefined ? undefined : checkChoice('unit', unit, UNITS),
  };
}

export function toLayout(layout: Content & { readonly name: string }): Layout {
  const { name } = checkObject('A layout', layout);
  return Object.freeze({ name: checkString('A layout’s name', name), ...toContent(layout) });
}

/** Whether a drawing consists of its layouts alone, which are then the pages to print. */
export function isBook({ root, layouts }: { readonly root: Group; readonly layouts: readonly Layout[] }): boolean {
  return root.children.length === 0 && layouts.length > 0;
}
