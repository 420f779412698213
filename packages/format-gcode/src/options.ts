import { checkArgument, GrafportError } from '@grafport/core';
import type { OptionDeclaration, Options } from '@grafport/formats';
import { DRAWING_OPTIONS } from '@grafport/graphics';
import { scanOrders } from '@grafport/imaging';
import { parseBed, parseCount, parseDistance, parseFeed } from './option-values.js';
import { parseLayerValues, parsePen, parsePower } from './option-values.js';

const MACHINES = ['laser', 'mill', 'plotter'] as const;
export type MachineName = (typeof MACHINES)[number];

/** The options that may differ from layer to layer. */
export const LAYER_OPTIONS = {
  feed: parseFeed,
  power: parsePower,
  passes: parseCount,
  depth: parseDistance,
  stepDown: parseDistance,
  plungeFeed: parseFeed,
  tabHeight: parseDistance,
};
export type LayerOption = keyof typeof LAYER_OPTIONS;

/** A wrong guess at one of these spoils the material, so they have no default. */
export const REQUIRED: Record<MachineName, readonly LayerOption[]> = {
  laser: ['feed', 'power'],
  mill: ['feed', 'depth'],
  plotter: ['feed'],
};

/** The options that only some machines take. */
export const MACHINES_OF: Readonly<Record<string, readonly MachineName[]>> = {
  power: ['laser', 'mill'],
  scanOrder: ['laser'],
  depth: ['mill'],
  stepDown: ['mill'],
  safeZ: ['mill'],
  tabHeight: ['mill'],
  plungeFeed: ['mill', 'plotter'],
  penUp: ['plotter'],
  penDown: ['plotter'],
};

export const isGiven = (value: unknown): boolean => value !== undefined && value !== null;

/** `safeZ` is "safeZ (--safe-z)". */
export const spell = (name: string): string =>
  `${name} (--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)})`;

/** Defaults that hold for one machine are not declared, so that the writer can tell what was given for another. */
export function gcodeOptions(): Record<string, OptionDeclaration> {
  const shared = { type: 'string', group: 'G-code', yields: true } as const;
  const byLayer = (name: LayerOption, description: string): OptionDeclaration => ({
    ...shared,
    description,
    check: (value) => parseLayerValues(name, value, LAYER_OPTIONS[name]),
  });
  const pen = (name: string, description: string): OptionDeclaration => ({
    ...shared,
    description,
    check: (value) => parsePen(name, value),
  });
  return {
    machine: { ...shared, description: 'what the program drives', choices: MACHINES, default: 'laser' },
    feed: byLayer('feed', 'mm a minute while cutting (required); by layer, as in CUT=600,ENGRAVE=3000'),
    power: byLayer('power', 'the S word: a laser’s power (required), or a mill’s spindle speed (default: 10000)'),
    passes: byLayer('passes', 'how often each path is run; a mill shares its depth among them (default: 1)'),
    bed: { ...shared, description: 'refuse a job that leaves this area, such as 400x300, in mm', check: parseBed },
    margin: { ...DRAWING_OPTIONS.margin, description: 'how far G-code is moved right and up from 0, 0' },
    depth: byLayer('depth', 'how far a mill cuts below Z0, in mm (required)'),
    stepDown: byLayer('stepDown', 'the most that a mill goes down in one pass, in mm (default: 1)'),
    safeZ: {
      ...shared,
      type: 'length',
      unit: 'mm',
      description: 'the height at which a mill travels (default: 5mm)',
      label: 'Safe Z',
      check: (value, { unit }) => parseDistance('safeZ', unit ? `${value}${unit}` : value),
    },
    plungeFeed: byLayer('plungeFeed', 'mm a minute on the way down (default: half the feed; a pen’s whole feed)'),
    tabHeight: byLayer('tabHeight', 'what a mill leaves under a tab, in mm (default: 1, at most half the depth)'),
    penUp: pen('penUp', 'a plotter’s height for travel (default: 5), or commands such as "M5"'),
    penDown: pen('penDown', 'a plotter’s height for drawing (default: 0), or commands such as "M3 S90; G4 P0.2"'),
    scanOrder: {
      type: 'string',
      description: 'the order in which a laser engraves pixels (default: serpentine)',
      group: 'Pixels',
      check: (value, { registry }) => registry.get(scanOrders, checkArgument.string('scanOrder', value)),
    },
  };
}

/** Refuses options that are missing, or that do not go together. */
export function checkJob(options: Options): void {
  const machine = options.machine as MachineName;
  const missing = REQUIRED[machine].filter((name) => !isGiven(options[name]));
  if (missing.length > 0) {
    const message = `G-code for a ${machine} needs ${missing.map(spell).join(' and ')}; there is no default`;
    throw new GrafportError('invalid-argument', message, { missingOption: missing[0] });
  }
  if (machine === 'plotter') penOf(options);
}

/** How a plotter lifts and lowers its pen: by two heights, or by two lists of commands. */
export function penOf(options: Options): { up: number | string[]; down: number | string[] } {
  const [up, down] = [parsePen('penUp', options.penUp ?? 5), parsePen('penDown', options.penDown ?? 0)];
  const both = `${spell('penUp')} and ${spell('penDown')}`;
  if (typeof up !== typeof down) {
    throw new GrafportError('invalid-argument', `${both} must both be heights, or both be commands`);
  }
  if (String(up) === String(down)) throw new GrafportError('invalid-argument', `${both} must differ, but are ${up}`);
  return { up, down };
}
