import { Curve3 } from '@grafport/curves';
import { Line3, Polyline3, type Point3 } from '@grafport/geometry-3d';
import { Shape, Shape3, type Geometry, type Geometry3, type Graphic, type Group } from '@grafport/graphics';
import type { Styles } from '../tables/styles.js';
import type { RecordCursor } from '../tags/record-cursor.js';

/** A block, built once for all of its inserts. */
export interface BlockDefinition {
  readonly group: Group;
  /** The point of the block that lands on the insertion point. */
  readonly base: Point3;
}

/** What an entity's reader may use besides the entity's records. */
export interface EntityContext {
  readonly styles: Styles;
  /** The entity's layer; undefined for layer 0 in a block, which takes that of the INSERT. */
  readonly layer: string | undefined;
  /** Throws an `EntityFault` if the block cannot be drawn. */
  block(name: string): BlockDefinition;
  warn(message: string): void;
}

/**
 * Makes a graphic of the current record, and of any that belong to it, or throws an `EntityFault`.
 * A shape is put on its layer by the caller; a group must name `context.layer` itself.
 */
export type EntityReader = (record: RecordCursor, context: EntityContext) => Graphic;

/** The reader of an entity that is one stroked piece of geometry. */
export function lineWork(
  readGeometry: (record: RecordCursor, context: EntityContext) => Geometry | Geometry3,
): EntityReader {
  return (record, context) => {
    const bundle = context.styles.ofLineWork(record);
    const geometry = readGeometry(record, context);
    const isInSpace = geometry instanceof Line3 || geometry instanceof Polyline3 || geometry instanceof Curve3;
    return isInSpace ? new Shape3(geometry, bundle) : new Shape(geometry, bundle);
  };
}
