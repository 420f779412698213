// XMP is changed as text, so that all else in it stays as it was. A property is an attribute or an element, and its
// prefix is whatever the packet binds to its namespace.
import type { RasterImage } from '@grafport/imaging';
import { ORIENTATIONS } from '@grafport/imaging/internal';

const TIFF = 'http://ns.adobe.com/tiff/1.0/';
const EXIF = 'http://ns.adobe.com/exif/1.0/';
const BASIC = 'http://ns.adobe.com/xap/1.0/';
const NOTE = 'http://ns.adobe.com/xmp/note/';
/** A packet may bind a namespace to several prefixes, but has no use for more than this. */
const MOST_PREFIXES = 8;
const INCH = 2;

/** A property's new value. Without one it is removed. */
type Change = [namespace: string, name: string, value?: string | number | undefined];

/** The packet with the image's size, orientation and resolution where it states them, and without thumbnails. */
export function correctXmp(
  xmp: Uint8Array,
  image: RasterImage,
  warn: (message: string) => void,
): Uint8Array | undefined {
  let text: string;
  try {
    const end = xmp.findLastIndex((byte) => byte !== 0) + 1;
    text = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(xmp.subarray(0, end));
  } catch {
    text = '\0';
  }
  if (text.includes('\0')) {
    warn('The XMP data is left out: it is not text in UTF-8');
    return undefined;
  }
  const whole = change(text, [NOTE, 'HasExtendedXMP']);
  if (whole !== text) warn('The extended part of the XMP data is left out');
  return new TextEncoder().encode(changesFor(image).reduce(change, whole));
}

function changesFor({ width, height, orientation, resolution, resolutionKnown }: RasterImage): Change[] {
  const fraction = (dpi: number): string | undefined => {
    if (!resolutionKnown) return undefined;
    return Number.isInteger(dpi) ? `${dpi}/1` : `${Math.round(dpi * 10_000)}/10000`;
  };
  return [
    [BASIC, 'Thumbnails'],
    [TIFF, 'Orientation', ORIENTATIONS.indexOf(orientation) + 1],
    [TIFF, 'ImageWidth', width],
    [TIFF, 'ImageLength', height],
    [TIFF, 'XResolution', fraction(resolution.x)],
    [TIFF, 'YResolution', fraction(resolution.y)],
    [TIFF, 'ResolutionUnit', resolutionKnown ? INCH : undefined],
    [EXIF, 'PixelXDimension', width],
    [EXIF, 'PixelYDimension', height],
  ];
}

function change(packet: string, [namespace, name, value]: Change): string {
  const bindings = [...packet.matchAll(/\sxmlns:([\w.-]+)\s*=\s*["']([^"'<]*)["']/g)];
  const prefixes = new Set(bindings.filter(([, , bound]) => bound === namespace).map(([, prefix]) => prefix));
  let text = packet;
  for (const prefix of [...prefixes].slice(0, MOST_PREFIXES)) {
    text = changeElements(changeAttributes(text, `${prefix}:${name}`, value), `${prefix}:${name}`, value);
  }
  return text;
}

function changeAttributes(text: string, property: string, value: Change[2]): string {
  // Each attribute is taken whole, so that words in a value or between tags are not mistaken for one.
  return text.replace(/<[^<]*/g, (tag) => {
    if (!tag.includes(property)) return tag;
    return tag.replace(/\s([\w.:-]+)\s*=\s*(?:"[^"]*"|'[^']*')|>[^]*/g, (attribute, name) => {
      if (name !== property) return attribute;
      return value === undefined ? '' : ` ${property}="${value}"`;
    });
  });
}

function changeElements(text: string, property: string, value: Change[2]): string {
  const opening = new RegExp(`<${property.replaceAll('.', '\\.')}(?:\\s[^<>]*)?>`, 'g');
  let changed = '';
  let done = 0;
  for (let match; (match = opening.exec(text));) {
    if (match[0].endsWith('/>')) continue;
    const closing = text.indexOf(`</${property}`, opening.lastIndex);
    const end = closing < 0 ? 0 : text.indexOf('>', closing) + 1;
    if (end === 0) break;
    changed += text.slice(done, match.index) + (value === undefined ? '' : `${match[0]}${value}</${property}>`);
    done = opening.lastIndex = end;
  }
  return changed + text.slice(done);
}
