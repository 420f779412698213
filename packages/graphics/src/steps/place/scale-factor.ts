import { invalidArgument } from '@grafport/core/internal';

const NUMBER = String.raw`((?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)`;
const SCALE = /* @__PURE__ */ new RegExp(String.raw`^${NUMBER}\s*(?:[:/]\s*${NUMBER}|(%)|[x\u00d7])?$`, 'i');

/** The factor that the option `scale` stands for. */
export function parseScale(scale: unknown): number {
  const [, first, second = 1, percent] = (typeof scale === 'string' && SCALE.exec(scale.trim())) || [];
  const factor = typeof scale === 'number' ? scale : Number(first) / (percent ? 100 : Number(second));
  if (factor > 0 && factor < Infinity) return factor;
  throw invalidArgument('scale', 'above 0, as a factor (2), a ratio (1:50) or a percentage (150%)', scale);
}
