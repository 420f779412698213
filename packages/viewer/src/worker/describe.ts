import { unitsPerInch, type Unit } from '@grafport/core';
import type { Rect } from '@grafport/geometry-2d';
import type { Drawing } from '@grafport/graphics';
import { Color, type RasterImage } from '@grafport/imaging';
import { measure } from '../numbers.js';
import type { Facts, Summary } from '../protocol.js';
import type { Content } from './content.js';

/** The real size and the like. `bounds` are those of what is visible. */
export function describeContent(content: Content, bounds: Rect): Facts {
  if (content.kind === 'drawing') return describeDrawing(content.value, bounds);
  const facts = describeImage(content.image);
  return content.kind === 'texture' ? [...facts, ['MIP levels', String(content.value.levels.length)]] : facts;
}

/** The layers, each with its pen's colour if it has one of its own. */
export function layersOf(drawing: Drawing): Summary['layers'] {
  return drawing.layers.map(({ name, visible, frozen, bundle }) => {
    const paint = bundle.pen?.paint;
    return { name, visible: visible && !frozen, color: paint instanceof Color ? cssColor(paint) : undefined };
  });
}

/** An image is laid out in points, but measured in millimetres, or in pixels if its resolution is unknown. */
export function rulerOf(content: Content): Summary['ruler'] {
  if (content.kind === 'drawing') return { unit: content.value.unit, factor: 1 };
  const { resolutionKnown, resolution } = content.image;
  return resolutionKnown ? { unit: 'mm', factor: 25.4 / 72 } : { unit: 'px', factor: resolution.x / 72 };
}

/** The colour as CSS. */
function cssColor({ r, g, b, a }: Color): string {
  return `rgb(${r * 255} ${g * 255} ${b * 255} / ${a})`;
}

function describeDrawing(drawing: Drawing, bounds: Rect): Facts {
  const { unit, page } = drawing;
  const hasSize = bounds.width > 0 || bounds.height > 0;
  const facts: Facts = [['Size', hasSize ? lengths([bounds.width, bounds.height], unit) : 'Nothing is visible']];
  if (page) facts.push(['Page', lengths([page.width, page.height], unit)]);
  if (!unit) facts.push(['Unit', 'Not stated']);
  return facts;
}

function describeImage(image: RasterImage): Facts {
  const { width, height, resolution, resolutionKnown } = image;
  const { x, y } = image.worldBounds().size.multiply(25.4 / 72);
  const dpi = [...new Set([resolution.x, resolution.y])].map((value) => Number(value.toFixed(1)));
  const size: Facts = resolutionKnown
    ? [
        [
          'Size',
          measure(
            [x, y].map((mm) => Number(mm.toFixed(2))),
            'mm',
          ),
        ],
      ]
    : [];
  return [
    ...size,
    ['Pixels', `${width} × ${height}, ${image.format.id}`],
    ['Resolution', resolutionKnown ? measure(dpi, 'dpi') : 'Not stated'],
  ];
}

/** Units of the screen and of print get a second line in millimetres. */
export function lengths(values: readonly number[], unit: Unit | undefined): string {
  if (unit !== 'px' && unit !== 'pt' && unit !== 'pc') return measure(values, unit);
  const millimetres = values.map((value) => (value * 25.4) / unitsPerInch(unit));
  return `${measure(values, unit)}\n${measure(millimetres, 'mm')}`;
}
