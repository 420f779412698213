// Each primitive beside resvg, on the same source: resvg draws that too, so only the filters can differ.
import { applyFilter } from '@grafport/filters';
import { Rect, Transform } from '@grafport/geometry-2d';
import { Bitmap, Color, type FilterPrimitive } from '@grafport/imaging';
import { Resvg } from '@resvg/resvg-js';
import { describe, expect, it } from 'vitest';

const SIDE = 48;
const SHAPES = `<rect x="6" y="6" width="24" height="20" fill="#d06030"/><circle cx="30" cy="28" r="12" fill="#3070e0" opacity="0.7"/>
  <rect x="0" y="34" width="14" height="14" fill="#50c060"/>`;

/** Premultiplied bytes. */
function draw(filter: string | undefined, scale: number): Uint8Array {
  const defined = `<filter id="f" filterUnits="userSpaceOnUse" x="0" y="0" width="${SIDE}" height="${SIDE}">${filter}</filter>`;
  const body = filter ? `${defined}<g filter="url(#f)">${SHAPES}</g>` : SHAPES;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${SIDE * scale}" height="${SIDE * scale}" viewBox="0 0 ${SIDE} ${SIDE}">${body}</svg>`;
  return new Uint8Array(new Resvg(svg, { font: { loadSystemFonts: false } }).render().pixels);
}

/** The mean and greatest difference from resvg, in premultiplied 8-bit levels. */
function compare(filter: string, primitives: FilterPrimitive[], scale = 1): { mean: number; most: number } {
  const drawn = draw(undefined, scale);
  const data = drawn.map((byte, at) => (at % 4 === 3 ? byte : Math.round((255 * byte) / drawn[at | 3])));
  const source = new Bitmap({ width: SIDE * scale, height: SIDE * scale, data });
  const ours = applyFilter(source, primitives, { transform: Transform.scaling(scale) }).data;
  const errors = [...draw(filter, scale)].map((byte, at) =>
    Math.abs(byte - ours[at] * (at % 4 === 3 ? 1 : ours[at | 3] / 255)),
  );
  return { mean: errors.reduce((sum, error) => sum + error) / errors.length, most: Math.max(...errors) };
}

const MODES =
  'normal multiply screen overlay darken lighten color-dodge color-burn hard-light soft-light difference exclusion hue saturation color luminosity';
const FLOOD = '<feFlood flood-color="#c0a060" flood-opacity="0.8"/>';
const flood: FilterPrimitive = { type: 'flood', color: Color.from('#c0a060').withAlpha(0.8) };
const SRGB = 'color-interpolation-filters="sRGB"';
const noise = {
  type: 'turbulence',
  frequency: [0.05, 0.11],
  octaves: 3,
  seed: 7,
  isFractal: false,
  stitches: false,
} as const;
const NOISE = 'baseFrequency="0.05 0.11" numOctaves="3" seed="7"';
const surface = { color: Color.WHITE, surfaceScale: 3, constant: 0.9, colorSpace: 'srgb' } as const;

type Case = [filter: string, primitives: FilterPrimitive[]];

/** In sRGB only rounding differs. */
const EXACT: Case[] = [
  // The other way, resvg repeats the pixels at the region's edge.
  ['<feOffset dx="-3" dy="5"/>', [{ type: 'offset', offset: [-3, 5] }]],
  [
    `<feOffset x="4" y="8" width="12" height="28" ${SRGB} dx="1"/><feTile ${SRGB} x="0" y="0" width="48" height="48"/>`,
    [{ type: 'offset', offset: [1, 0], region: new Rect(4, 8, 16, 36) }, { type: 'tile' }],
  ],
  ...MODES.split(' ').map((mode): Case => [
    `${FLOOD}<feBlend in="SourceGraphic" mode="${mode}" ${SRGB}/>`,
    [flood, { type: 'blend', mode, inputs: ['source', 0], colorSpace: 'srgb' }],
  ]),
  ...(['over', 'in', 'out', 'atop', 'xor'] as const).map((operator): Case => [
    `<feOffset dx="7"/><feComposite in="SourceGraphic" operator="${operator}" ${SRGB}/>`,
    [
      { type: 'offset', offset: [7, 0] },
      { type: 'composite', operator, inputs: ['source', 0], colorSpace: 'srgb' },
    ],
  ]),
  [
    `${FLOOD}<feComposite in2="SourceAlpha" operator="out" ${SRGB}/>`,
    [flood, { type: 'composite', operator: 'out', inputs: [0, 'source-alpha'] }],
  ],
  [
    `${FLOOD}<feComposite in="SourceGraphic" operator="arithmetic" k1="0.5" k2="0.6" k3="-0.3" k4="0.2" ${SRGB}/>`,
    [
      flood,
      {
        type: 'composite',
        operator: 'arithmetic',
        k: [0.5, 0.6, -0.3, 0.2],
        inputs: ['source', 0],
        colorSpace: 'srgb',
      },
    ],
  ],
  ...(['source', 'source-alpha'] as const).map((input): Case => {
    const matrix = [0.2, 0.7, 0, 0, 0.1, 1, 0, -0.4, 0, 0.2, 0, 0, 1, 0, 0.3, 0.3, 0, 0, 0.6, 0];
    return [
      `<feColorMatrix in="${input === 'source' ? 'SourceGraphic' : 'SourceAlpha'}" values="${matrix.join(' ')}" ${SRGB}/>`,
      [{ type: 'color-matrix', matrix, inputs: [input], colorSpace: 'srgb' }],
    ];
  }),
  [
    `<feComponentTransfer ${SRGB}><feFuncR type="table" tableValues="1 0.2 0.8"/><feFuncG type="discrete" tableValues="0.2 0.9 0.5"/><feFuncB type="gamma" amplitude="0.8" exponent="2" offset="0.1"/><feFuncA type="linear" slope="0.7" intercept="0.2"/></feComponentTransfer>`,
    [
      {
        type: 'component-transfer',
        colorSpace: 'srgb',
        channels: [
          { type: 'table', values: [1, 0.2, 0.8] },
          { type: 'discrete', values: [0.2, 0.9, 0.5] },
          { type: 'gamma', amplitude: 0.8, exponent: 2, offset: 0.1 },
          { type: 'linear', slope: 0.7, intercept: 0.2 },
        ],
      },
    ],
  ],
  ...(['duplicate', 'wrap', 'none'] as const).flatMap((edges) =>
    [false, true].map((preservesAlpha): Case => [
      `<feConvolveMatrix order="3 2" kernelMatrix="1 2 0 -1 3 1" divisor="7" targetX="2" targetY="0" edgeMode="${edges}" preserveAlpha="${preservesAlpha}" ${SRGB}/>`,
      [
        {
          type: 'convolve',
          order: [3, 2],
          kernel: [1, 2, 0, -1, 3, 1],
          divisor: 7,
          bias: 0,
          target: [2, 0],
          edges,
          preservesAlpha,
          colorSpace: 'srgb',
        },
      ],
    ]),
  ),
  [`<feTurbulence ${NOISE} ${SRGB}/>`, [{ ...noise, colorSpace: 'srgb' }]],
  [`<feTurbulence ${NOISE} type="fractalNoise" ${SRGB}/>`, [{ ...noise, isFractal: true, colorSpace: 'srgb' }]],
  [
    `<feDiffuseLighting surfaceScale="3" diffuseConstant="0.9" ${SRGB}><feDistantLight azimuth="200" elevation="35"/></feDiffuseLighting>`,
    [{ type: 'diffuse-light', ...surface, light: { type: 'distant', azimuth: 200, elevation: 35 } }],
  ],
  [
    `<feSpecularLighting surfaceScale="3" specularConstant="0.9" specularExponent="6" ${SRGB}><fePointLight x="10" y="30" z="15"/></feSpecularLighting>`,
    [{ type: 'specular-light', ...surface, exponent: 6, light: { type: 'point', position: [10, 30, 15] } }],
  ],
  [
    `<feDiffuseLighting surfaceScale="3" diffuseConstant="0.9" ${SRGB}><feSpotLight x="5" y="5" z="20" pointsAtX="25" pointsAtY="30" specularExponent="4" limitingConeAngle="25"/></feDiffuseLighting>`,
    [
      {
        type: 'diffuse-light',
        ...surface,
        light: { type: 'spot', position: [5, 5, 20], pointsAt: [25, 30, 0], exponent: 4, coneAngle: 25 },
      },
    ],
  ],
];

/** resvg has other approximations of a Gaussian, and only 8 bits of linear light. */
const CLOSE: Case[] = [
  // Cut first, because resvg's wide blur loses ink at the region's edge.
  [
    '<feMerge x="10" y="0" width="28" height="48"><feMergeNode/></feMerge><feGaussianBlur x="0" y="0" width="48" height="48" stdDeviation="3 0"/>',
    [
      { type: 'merge', region: new Rect(10, 0, 38, 48) },
      { type: 'blur', deviation: [3, 0] },
    ],
  ],
  [`<feGaussianBlur stdDeviation="1.5" ${SRGB}/>`, [{ type: 'blur', deviation: [1.5, 1.5], colorSpace: 'srgb' }]],
  [
    '<feDropShadow dx="3" dy="2" stdDeviation="2" flood-opacity="0.6"/>',
    [{ type: 'drop-shadow', offset: [3, 2], deviation: [2, 2], color: new Color(0, 0, 0, 0.6) }],
  ],
  [
    `${FLOOD}<feMerge><feMergeNode/><feMergeNode in="SourceGraphic"/></feMerge>`,
    [flood, { type: 'merge', inputs: [0, 'source'] }],
  ],
  [
    `${FLOOD}<feBlend in="SourceGraphic" mode="screen"/>`,
    [flood, { type: 'blend', mode: 'screen', inputs: ['source', 0] }],
  ],
  [`<feTurbulence ${NOISE} type="fractalNoise"/>`, [{ ...noise, isFractal: true }]],
];

describe.each([1, 2])('at a scale of %d', (scale) => {
  it.each(EXACT)('%s is as in resvg', (filter, primitives) => {
    expect(compare(filter, primitives, scale).most).toBeLessThan(4);
  });

  it.each(CLOSE)('%s is close to resvg', (filter, primitives) => {
    expect(compare(filter, primitives, scale).mean).toBeLessThan(1.5);
  });
});
