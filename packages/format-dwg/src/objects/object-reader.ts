// Has the library decode single objects. It offers that only through private members, which is why its version is pinned.
// What it gives for each is a "template": the object's own values, and the handles of the objects that it refers to.
import {
  ACadVersion,
  DwgObjectReader,
  MLine,
  MText,
  NotificationType,
  type CadTemplate,
  type DwgDocumentBuilder,
  type DxfClassCollection,
} from '@node-projects/acad-ts';
import { openStream, spellBytes, type BitStream } from './bit-stream.js';

/** One decoded object. */
export interface Decoded<Template = CadTemplate> {
  readonly template: Template;
  /** A table entry's name as it is stored. The library drops or replaces some. */
  readonly name: string;
  readonly transparency: number | undefined;
  readonly hadNegativeColor: boolean;
  /** For an MTEXT. */
  readonly textSize: TextSize | undefined;
}

export interface TextSize {
  readonly width: number;
  readonly height: number;
}

/** The library's methods for objects that it would otherwise skip, or read further than is needed. */
export type Method = '_readInsert' | '_readSpline' | '_readDimRadius' | '_readUnknownEntity';

/** The members of `DwgObjectReader` that its types hide. */
interface Internals extends Record<Method, (dxfClass: null) => CadTemplate> {
  _crcReader: BitStream;
  _objectReader: BitStream;
  _textReader: BitStream;
  _handlesReader: BitStream;
  _getEntityType(offset: number): number;
  _readObject(type: number): CadTemplate | null;
  _handleReference(): number;
  _enqueueHandle(): void;
  _readCommonData(template: CadTemplate): void;
  _readCommonEntityData(template: CadTemplate): void;
  _readExtendedDataRecords(end: number): unknown[];
  _readLineTypeTextString(area: Uint8Array, offset: number): string;
}

/** Setters that refuse values which real files hold, or that change other values, as a hatch's angle turns its lines. */
// prettier-ignore
const MEDDLING_SETTERS = [
  'radius', 'radiusRatio', 'xScale', 'yScale', 'zScale', 'patternAngle', 'patternScale', 'brightness', 'contrast', 'fade',
  'arrowSize', 'joggedRadiusDimensionTransverseSegmentAngle', 'scaleFactor', 'textHeight', 'denominatorScale',
  'numeratorScale', 'shadePlotDPI', 'name',
];

/** The library asks for a few handles that some versions do not store. */
const SPARE_HANDLES = 8;

export class ObjectReader {
  readonly #reader: Internals;
  readonly #streams: BitStream[];
  readonly #setters = new Map<unknown, string[]>();
  #handle = 0;
  /** In bits, where the data of the entity's own type starts. */
  #ownData = 0;
  #spareHandles = 0;

  constructor(version: ACadVersion, bytes: Uint8Array, classes: DxfClassCollection) {
    const [sizes, data, strings, handles] = Array.from({ length: 4 }, () => openStream(version, bytes));
    const library = new DwgObjectReader(version, forgetfulBuilder(), sizes, [], new Map(), classes);
    const reader = (this.#reader = library as unknown as Internals);
    Object.assign(reader, { _crcReader: sizes, _objectReader: data, _textReader: strings, _handlesReader: handles });
    if (version >= ACadVersion.AC1021) data.strings = strings;
    this.#streams = [data, strings, handles];

    reader._enqueueHandle = () => {};
    // Any handle may be relative to the object's own, where the library expects that of only a few.
    reader._handleReference = () =>
      handles.position >= handles.end && this.#spareHandles-- > 0 ? 0 : handles.handleReferenceWithRef(this.#handle);

    const readCommonData = reader._readCommonData.bind(reader);
    reader._readCommonData = (template) => {
      this.#disarmSetters(template.cadObject);
      readCommonData(template);
    };

    const readEntityData = reader._readCommonEntityData.bind(reader);
    reader._readCommonEntityData = (template) => {
      readEntityData(template);
      this.#ownData = data.positionInBits();
    };

    // Other programs' data may be malformed, which must not cost the object that carries it.
    const readRecords = reader._readExtendedDataRecords.bind(reader);
    reader._readExtendedDataRecords = (end) => {
      if (end < data.position || end > data.end) throw new RangeError('The extended data is too long');
      const [endInBits, objectEnd] = [data.positionInBits() + 8 * (end - data.position), data.end];
      data.end = end;
      try {
        return readRecords(end);
      } catch {
        return [];
      } finally {
        data.end = objectEnd;
        data.setPositionInBits(endInBits);
      }
    };

    reader._readLineTypeTextString = (area, offset) => {
      const rest = area.subarray(offset);
      return (data.strings ? new TextDecoder('utf-16le').decode(rest) : spellBytes(rest)).split('\0', 1)[0];
    };
  }

  /** @throws Any error, if the bytes from `start` to `end` are not the object with this handle. */
  read(handle: number, start: number, end: number, method?: Method): Decoded {
    const reader = this.#reader;
    for (const stream of this.#streams) {
      stream.end = end;
      stream.firstString = stream.transparency = undefined;
      stream.hadNegativeColor = false;
    }
    this.#handle = handle;
    this.#spareHandles = SPARE_HANDLES;
    const type = reader._getEntityType(start);
    const template = method ? reader[method](null) : reader._readObject(type);
    if (template?.cadObject.handle !== handle) throw new RangeError('Another object is in its place');
    const { transparency, hadNegativeColor } = reader._objectReader;
    const { cadObject } = template;
    if (cadObject instanceof MLine) cadObject.flags = this.#rereadMultilineFlags();
    const textSize = cadObject instanceof MText ? this.#rereadTextSize() : undefined;
    return { template, name: reader._textReader.firstString ?? '', transparency, hadNegativeColor, textSize };
  }

  /** The library drops the flags that suppress caps, and with them the one that closes the line. */
  #rereadMultilineFlags(): number {
    const data = this.#reader._objectReader;
    data.setPositionInBits(this.#ownData);
    data.readBitDouble();
    data.readByte();
    for (let skipped = 0; skipped < 6; skipped++) data.readBitDouble();
    return data.readBitShort();
  }

  #rereadTextSize(): TextSize {
    const data = this.#reader._objectReader;
    data.setPositionInBits(this.#ownData);
    // Three vectors and two lengths come first, or three lengths from R2007 on.
    for (let skipped = 0; skipped < (data.strings ? 12 : 11); skipped++) data.readBitDouble();
    data.readBitShort();
    data.readBitShort();
    return { height: data.readBitDouble(), width: data.readBitDouble() };
  }

  #disarmSetters(object: object): void {
    let keys = this.#setters.get(object.constructor);
    if (!keys) {
      keys = MEDDLING_SETTERS.filter((key) => key in object && !Object.hasOwn(object, key));
      this.#setters.set(object.constructor, keys);
    }
    for (const key of keys) Object.defineProperty(object, key, { value: Reflect.get(object, key), writable: true });
  }
}

/** Stands in for the builder of a document, and keeps nothing. An error that the library would only report is thrown. */
function forgetfulBuilder(): DwgDocumentBuilder {
  const nowhere = { push: () => 0 };
  const builder = {
    modelSpaceEntities: nowhere,
    paperSpaceEntities: nowhere,
    blockRecordTemplates: nowhere,
    notify(message: string, type: NotificationType) {
      if (type === NotificationType.Error) throw new RangeError(message);
    },
  };
  return builder as unknown as DwgDocumentBuilder;
}
