import type { Summary, Target } from './protocol.js';

/** An option of `write` that the export form offers. Left empty, it is not passed. */
export interface ExportOption {
  readonly name: string;
  readonly label: string;
  /** What happens if it is left empty. */
  readonly fallback: string;
  readonly input: 'number' | 'text' | readonly string[];
  /** Where a converter takes it. It is also offered for any format that declares it. */
  readonly converts?: (kind: Summary['kind'], holds: Target['holds']) => boolean;
}

type Rule = NonNullable<ExportOption['converts']>;
const toImage: Rule = (_kind, holds) => holds === 'image';
const toTexture: Rule = (_kind, holds) => holds === 'texture';
const rendered: Rule = (kind, holds) => kind === 'drawing' && (holds === 'image' || holds === 'texture');
const resizable: Rule = (kind, holds) => holds === 'image' || rendered(kind, holds);
const lineWork: Rule = (kind, holds) => kind === 'drawing' && holds === 'drawing';

const OPTIONS: readonly ExportOption[] = [
  { name: 'dxfVersion', label: 'Version', fallback: 'r2018', input: ['r12'] },
  { name: 'dpi', label: 'Resolution', fallback: 'dpi', input: 'number', converts: resizable },
  { name: 'width', label: 'Width', fallback: 'pixels', input: 'number', converts: resizable },
  { name: 'quality', label: 'Quality', fallback: '90', input: 'number' },
  { name: 'margin', label: 'Margin', fallback: 'drawing units', input: 'number', converts: rendered },
  { name: 'background', label: 'Background', fallback: 'a colour, or none', input: 'text', converts: resizable },
  {
    name: 'pixelFormat',
    label: 'Pixel format',
    fallback: 'automatic',
    input: ['rgba8', 'rgb8', 'indexed8', 'gray8', 'gray1'],
    converts: toImage,
  },
  {
    name: 'dither',
    label: 'Dither',
    fallback: 'automatic',
    input: ['none', 'ordered', 'floyd-steinberg'],
    converts: toImage,
  },
  { name: 'join', label: 'Join gaps up to', fallback: 'no joining', input: 'number', converts: lineWork },
  { name: 'arcs', label: 'Arcs within', fallback: 'keep curves', input: 'number', converts: lineWork },
  { name: 'wrap', label: 'Wrap', fallback: 'automatic', input: ['clamp', 'repeat', 'mirror'], converts: toTexture },
];

/** The options that have an effect when a value of this kind is written as `target`. */
export function optionsFor(kind: Summary['kind'], target: Target): ExportOption[] {
  return OPTIONS.filter(({ name, converts }) => target.options.includes(name) || converts?.(kind, target.holds));
}
