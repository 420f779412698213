import type { Work } from '@grafport/core';
import { Curve3 } from '@grafport/curves';
import { Line3, Polyline3, type Point3 } from '@grafport/geometry-3d';
import {
  Shape,
  Shape3,
  type Bundle,
  type Geometry,
  type Geometry3,
  type Graphic,
  type Group,
  type ShapeOptions,
} from '@grafport/graphics';
import type { Annotator } from '../annotations/annotator.js';
import type { PatternCutter } from '../hatch/pattern.js';
import type { Typesetter } from '../lettering/typesetter.js';
import type { Overlays } from '../on-top/overlays.js';
import type { SourceRecorder } from '../sources/source-recorder.js';
import type { Header } from '../tables/header.js';
import type { Styles } from '../tables/styles.js';
import type { Tables } from '../tables/tables.js';
import type { RecordCursor } from '../tags/record-cursor.js';

/** A block, built once for all of its inserts. */
export interface BlockDefinition {
  readonly group: Group;
  /** A frozen list of just that group, which the groups of its inserts share. */
  readonly alone: readonly Group[];
  /** The point of the block that lands on the insertion point. */
  readonly base: Point3;
  /** What its entities need of an INSERT; see `EntityLooks`. */
  readonly needs: number;
}

/** What an entity's reader may use besides the entity's records. */
export interface EntityContext {
  readonly styles: Styles;
  readonly header: Header;
  readonly tables: Tables;
  readonly overlays: Overlays;
  readonly patterns: PatternCutter;
  readonly typesetter: Typesetter;
  /** Only there for the entities that the `AnnotationSurvey` notes. */
  readonly annotator: Annotator;
  readonly sources: SourceRecorder;
  /** How often the drawing shows the entity, with its blocks expanded. */
  readonly copies: number;
  /** Set by a construction line, so that other drawings need not be searched for one. */
  hasEndlessLines: boolean;
  /** The entity's layer; undefined for layer 0 in a block, which takes that of the INSERT. */
  readonly layer: string | undefined;
  /** Throws an `EntityFault` if the block cannot be drawn. */
  block(name: string): BlockDefinition;
  /** Whether the block can be drawn, even if it is empty. */
  isDefined(name: string): boolean;
  warn(message: string): void;
}

/**
 * Makes a graphic of the current record, and of any that belong to it, or throws an `EntityFault`.
 * A shape is put on its layer by the caller; a group must name `context.layer` itself. An entity that may be very
 * large is returned as work.
 */
export type EntityReader = (record: RecordCursor, context: EntityContext) => Graphic | Work<Graphic> | undefined;

/** An entity that is drawn from its style, by code that is loaded when a file needs it. */
export function readAnnotation(record: RecordCursor, context: EntityContext): Group {
  return context.annotator.draw(record, context);
}

/** The reader of an entity that is one stroked piece of geometry. */
export function lineWork(
  readGeometry: (record: RecordCursor, context: EntityContext) => Geometry | Geometry3,
): EntityReader {
  return (record, context) => {
    const bundle = context.styles.ofLineWork(record);
    return shapeOf(readGeometry(record, context), bundle);
  };
}

/** The shape of geometry in the plane or in space. */
export function shapeOf(geometry: Geometry | Geometry3, bundle: Bundle, options?: ShapeOptions): Shape | Shape3 {
  const isInSpace = geometry instanceof Line3 || geometry instanceof Polyline3 || geometry instanceof Curve3;
  return isInSpace ? new Shape3(geometry, bundle, options) : new Shape(geometry, bundle, options);
}
