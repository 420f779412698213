import { GrafportError, quoteValue, type Work } from '@grafport/core';
import type { FormatContext } from '@grafport/formats';
import {
  type ACadVersion,
  DwgClassesReader,
  DwgHandleReader,
  DwgHeaderReader,
  type CadHeader,
  type CadTemplate,
  type DwgFileHeader,
  type DwgHeaderHandlesCollection,
  type DxfClassCollection,
} from '@node-projects/acad-ts';
import { damaged, readPart } from '../damage.js';
import type { Sections } from '../sections/open-sections.js';
import { openStream } from './bit-stream.js';
import { findIntactObjects } from './intact-objects.js';
import { ObjectReader, type Decoded, type Method } from './object-reader.js';
import { kindOf, type ObjectKind } from './object-types.js';

const FIRST_CLASS = 500;

/** Where an object's bytes are. */
interface Place {
  readonly kind: ObjectKind;
  readonly start: number;
  readonly end: number;
}

/** A file's header, and its objects by their handles. An object is decoded each time that it is asked for. */
export class Database {
  readonly sections: Sections;
  readonly version: ACadVersion;
  /** A plain object, since the library's own refuses values that real files hold. Old files lack some values. */
  readonly header = { paperSpaceUcs: {} } as Partial<CadHeader>;
  readonly roots: DwgHeaderHandlesCollection;
  readonly #places = new Map<number, Place>();
  readonly #byType = new Map<string, number[]>();
  readonly #classes: DxfClassCollection;
  readonly #objects: Uint8Array;
  readonly #reader: ObjectReader;
  readonly #context: FormatContext;

  /** No object can be read until {@link locate} has run. */
  constructor(sections: Sections, context: FormatContext) {
    const { version, maintenanceVersion } = sections;
    this.sections = sections;
    this.version = version;
    this.#context = context;
    this.roots = readPart('header', () => {
      const stream = openStream(version, sections.get('AcDb:Header'));
      return new DwgHeaderReader(version, stream, this.header as CadHeader).read(maintenanceVersion).objectPointers;
    });
    this.#classes = readPart('list of classes', () => {
      const file = { acadVersion: version, acadMaintenanceVersion: maintenanceVersion } as DwgFileHeader;
      return new DwgClassesReader(version, openStream(version, sections.get('AcDb:Classes')), file).read();
    });
    this.#objects = sections.get('AcDb:AcDbObjects');
    this.#reader = new ObjectReader(version, this.#objects, this.#classes);
  }

  /** How many objects there are. */
  get size(): number {
    return this.#places.size;
  }

  kindOf(handle: number): ObjectKind | undefined {
    return this.#places.get(handle)?.kind;
  }

  /** The handles of all objects, in the order of the file's map. */
  handles(): Iterable<number> {
    return this.#places.keys();
  }

  /** The objects of one type that can be decoded. */
  *all<Template = CadTemplate>(type: string): Generator<Decoded<Template>> {
    for (const handle of this.#byType.get(type) ?? []) {
      const decoded = this.read<Template>(handle);
      if (decoded) yield decoded;
    }
  }

  /** Undefined if the object is missing; and, with a warning, if it cannot be decoded. */
  read<Template = CadTemplate>(handle: number, method?: Method): Decoded<Template> | undefined {
    const place = this.#places.get(handle);
    if (!place) return undefined;
    try {
      return this.#reader.read(handle, place.start, place.end, method) as Decoded<Template>;
    } catch (error) {
      // Records of other programs are many and varied, and nothing is drawn from them.
      if (place.kind.type !== 'XRECORD') this.leaveOut(place.kind, error);
      return undefined;
    }
  }

  /** Warns of an object that failed, unless the failure is a limit, which ends the reading. */
  leaveOut({ type }: ObjectKind, error: unknown): void {
    if (error instanceof GrafportError) throw error;
    const name = /^\w{1,60}$/.test(type) ? type : quoteValue(type);
    this.#context.warn(`${name} was left out because its data in the DWG file cannot be read`);
  }

  /** Finds the objects. */
  *locate(): Work {
    const { version, sections } = this;
    const starts = readPart('map of objects', () =>
      new DwgHandleReader(version, openStream(version, sections.get('AcDb:Handles'))).read(),
    );
    const classOf = new Map([...this.#classes].map((one) => [one.classNumber, one]));
    const kinds = new Map<number, ObjectKind>();
    for (const { handle, number, start, end } of yield* findIntactObjects(version, this.#objects, starts)) {
      yield;
      const kind = kinds.get(number) ?? kindOf(number, classOf.get(number));
      kinds.set(number, kind);
      this.#places.set(handle, { kind, start, end });
      if (number >= FIRST_CLASS && !classOf.has(number))
        this.#context.warn('Objects of an unlisted class were left out');
      if (kind.isEntity) continue;
      if (!this.#byType.has(kind.type)) this.#byType.set(kind.type, []);
      this.#byType.get(kind.type)?.push(handle);
    }
    const lost = starts.size - this.#places.size;
    if (lost > starts.size / 2) throw damaged('most of its objects cannot be read');
    if (lost > 0) this.#context.warn('Damaged objects of the DWG file were left out', lost);
  }
}
