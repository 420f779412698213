import namedColors from 'color-name';

type Rgba = [number, number, number, number];

const COMPONENT = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)(%|deg|rad|grad|turn)?$/;
const DEGREES: Record<string, number> = { '': 1, deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 };

const clamp = (value: number): number => Math.min(Math.max(value, 0), 1);

/** Components from 0 to 1 for a CSS name, hex, `rgb()` or `hsl()` colour; undefined for any other text. */
export function parseCssColor(css: string): Rgba | undefined {
  const text = css.trim().toLowerCase();
  if (text === 'transparent') return [0, 0, 0, 0];
  if (text.startsWith('#')) return parseHex(text.slice(1));
  if (Object.hasOwn(namedColors, text)) {
    const [r, g, b] = namedColors[text as keyof typeof namedColors];
    return [r / 255, g / 255, b / 255, 1];
  }
  const call = /^(rgb|hsl)a?\((.*)\)$/s.exec(text);
  return call ? parseFunction(call[1], call[2]) : undefined;
}

function parseHex(digits: string): Rgba | undefined {
  if (!/^([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(digits)) return undefined;
  const full = (digits.length <= 4 ? digits.replace(/./g, '$&$&') : digits).padEnd(8, 'f');
  return [0, 2, 4, 6].map((at) => parseInt(full.slice(at, at + 2), 16) / 255) as Rgba;
}

function parseFunction(name: string, list: string): Rgba | undefined {
  const parts = list.trim().split(/[\s,/]+/);
  if (parts.length !== 3 && parts.length !== 4) return undefined;
  const values: number[] = [];
  for (const [i, part] of parts.entries()) {
    const [, digits, unit = ''] = COMPONENT.exec(part) ?? [];
    const number = Number(digits);
    if (name === 'hsl' && i === 0) values.push(number * DEGREES[unit]);
    else if (unit === '%') values.push(clamp(number / 100));
    else if (unit === '') values.push(clamp(i === 3 ? number : number / (name === 'rgb' ? 255 : 100)));
    else return undefined;
  }
  if (!values.every(Number.isFinite)) return undefined;
  const [first, second, third, alpha = 1] = values;
  return name === 'rgb' ? [first, second, third, alpha] : [...hslToRgb(first, second, third), alpha];
}

function hslToRgb(hue: number, saturation: number, lightness: number): [number, number, number] {
  const amplitude = saturation * Math.min(lightness, 1 - lightness);
  const channel = (ownHue: number): number => {
    const distance = Math.abs(((((hue - ownHue + 180) % 360) + 360) % 360) - 180);
    return clamp(lightness + amplitude * Math.min(Math.max((90 - distance) / 30, -1), 1));
  };
  return [channel(0), channel(120), channel(240)];
}
