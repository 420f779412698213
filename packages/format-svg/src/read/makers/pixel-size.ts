import { checkArgument } from '@grafport/core';
import type { FormatContext } from '@grafport/formats';
import { viewBoxOf } from '../geometry/view-box.js';
import { statesSide } from '../page.js';
import type { Document } from '../xml/element.js';
import { isFromIllustrator } from './illustrator.js';

/** How many of a file's pixels make an inch. */
export interface PixelSize {
  readonly dpi: number;
  readonly isGuess: boolean;
}

interface Maker extends PixelSize {
  readonly name: string;
}

export const BROWSER_PIXEL: PixelSize = { dpi: 96, isGuess: false };

/** What the file states counts first, then the caller's options, and then the program that made the file. */
export function pixelSizeOf(document: Document, context: FormatContext): PixelSize {
  const { root } = document;
  const { unit, svgDpi } = context.options;
  const maker = makerOf(document);
  const hasViewBox = viewBoxOf(root)?.isEmpty() === false;
  // Old Inkscape gave the page in millimetres and no view box, and still drew on it in its own pixels.
  const drawsInOwnPixels = !hasViewBox && maker?.dpi === 90;
  const isStated = (statesSide(root, 'width') || statesSide(root, 'height')) && !drawsInOwnPixels;
  if (isStated || unit !== undefined) {
    const cause = isStated ? 'The file states its size' : 'The option unit (--unit) gives the size';
    if (svgDpi !== undefined) context.warn(`${cause}, so the option svgDpi (--svg-dpi) has no effect`);
    return BROWSER_PIXEL;
  }
  if (svgDpi !== undefined) return { dpi: checkArgument.positive('svgDpi', svgDpi), isGuess: false };
  if (maker && maker.dpi !== BROWSER_PIXEL.dpi) {
    const line = `The file is from ${maker.name}, so a pixel is taken as 1/${maker.dpi} inch; --svg-dpi gives another size`;
    context.note?.({ topic: 'size', lines: [line], data: { dpi: maker.dpi } });
  }
  return maker ?? { ...BROWSER_PIXEL, isGuess: true };
}

function makerOf(document: Document): Maker | undefined {
  const isIllustrator = isFromIllustrator(document);
  const version = /^\s*(?:Inkscape\s*)?(\d+)\.(\d+)(\+devel)?/i.exec(
    document.root.attributes.get('inkscape:version') ?? '',
  );
  if (!version) return isIllustrator ? { name: 'Illustrator', dpi: 72, isGuess: false } : undefined;
  const [, major, minor, isUnreleased] = version;
  const isOld = Number(major) === 0 && Number(minor) < 92;
  // The pixel changed while 0.92 was being developed. Artwork from Illustrator may have been resized in Inkscape, or not.
  const isGuess = isIllustrator || (isOld && minor === '91' && isUnreleased !== undefined);
  return { name: `Inkscape ${major}.${minor}`, dpi: isOld ? 90 : 96, isGuess };
}
