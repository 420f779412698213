import type { CadEntityTemplate } from '@node-projects/acad-ts';
import type { Decoded, TextSize } from '../objects/object-reader.js';
import type { ObjectKind } from '../objects/object-types.js';
import type { Output } from '../tags/record.js';

/** A decoded entity. */
export interface Entity extends Decoded<CadEntityTemplate> {
  readonly kind: ObjectKind;
}

/** What the writer of one type of entity is given. */
export interface EntityOutput extends Output {
  readonly kind: ObjectKind;
  /** For a viewport, its number within its layout, from 1 on. */
  readonly viewportNumber: number;
  /** The size of the MTEXT with this handle, as the program that saved it measured it. */
  sizeOfText(handle: number): TextSize | undefined;
}

/** The library's template of an entity of a known class. */
export type TemplateOf<T, Template = CadEntityTemplate> = Omit<Template, 'cadObject'> & { readonly cadObject: T };
