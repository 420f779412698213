import { GrafportError } from '@grafport/core';
import type { FormatContext } from '@grafport/formats';
import type { Settings } from './layer-settings.js';
import { RESOLUTION } from './option-values.js';
import { penOf, spell, type MachineName } from './options.js';
import type { Program } from './program.js';
import { isPoint, type Stretch } from './stretches.js';

/** How one kind of machine runs a path. */
export interface Machine {
  /** Takes the tool off the work, whatever state the machine is in. */
  begin(): void;
  /** How often a path is run. */
  passesFor(settings: Settings): number;
  /** Runs a path once. Passes count from 1. */
  run(path: readonly Stretch[], settings: Settings, pass: number): void;
  /** Takes the tool off the work, and stops it. */
  end(): void;
}

/** How long a laser marks a point. */
const DOT_SECONDS = 0.1;
const SPIN_UP_SECONDS = 3;
const MILL_DEFAULTS = { power: 10_000, stepDown: 1, safeZ: 5, tabHeight: 1 };

export function createMachine(program: Program, context: FormatContext): Machine {
  const create = { laser, mill, plotter }[context.options.machine as MachineName];
  return create(program, context);
}

function follow(program: Program, { moves }: Stretch, feed: number): void {
  for (let at = 0; at < moves.length; at += 3) program.cutTo(moves[at], moves[at + 1], moves[at + 2], feed);
}

/** M5 comes before every travel, since G0 leaves the beam on except in grbl's laser mode. */
function laser(program: Program): Machine {
  /** Undefined while the beam is off. */
  let lit: number | undefined;
  function switchOff(): void {
    if (lit !== undefined) program.command('M5');
    lit = undefined;
  }
  return {
    begin: () => program.command('M5'),
    passesFor: ({ passes = 1 }) => passes,
    run(path, { feed, power = 0 }) {
      for (const stretch of path) {
        if (stretch.isTab) continue;
        if (!program.isAt(stretch.x, stretch.y)) {
          switchOff();
          program.rapidTo(stretch.x, stretch.y);
        }
        if (lit !== power) program.switchOn('M3', (lit = power));
        if (path.length === 1 && isPoint(stretch)) {
          program.stay(feed);
          program.dwell(DOT_SECONDS);
        } else follow(program, stretch, feed);
      }
    },
    end: switchOff,
  };
}

/** Z0 is the top of the material. */
function mill(program: Program, { options, warn }: FormatContext): Machine {
  const safeZ = (options.safeZ as number | undefined) ?? MILL_DEFAULTS.safeZ;
  let speed: number | undefined;
  const stepOf = ({ depth = 0, stepDown, passes }: Settings) =>
    passes === undefined ? (stepDown ?? MILL_DEFAULTS.stepDown) : Math.min(stepDown ?? Infinity, depth / passes);
  const passesFor = (settings: Settings) =>
    Math.max(1, Math.ceil(((settings.depth ?? 0) - RESOLUTION / 2) / stepOf(settings)));

  function startSpindle(power: number): void {
    if (power === 0) throw new GrafportError('invalid-argument', `A mill's ${spell('power')} must be above 0`);
    program.rapidToHeight(safeZ);
    program.switchOn('M3', (speed = power));
    program.dwell(SPIN_UP_SECONDS);
  }

  return {
    begin: () => program.rapidToHeight(safeZ),
    passesFor(settings) {
      const count = passesFor(settings);
      if (count > (settings.passes ?? count)) warn('Paths take more passes than --passes, to keep to --step-down');
      return count;
    },
    run(path, settings, pass) {
      const { feed, plungeFeed = Math.max(feed / 2, RESOLUTION), power = MILL_DEFAULTS.power, depth = 0 } = settings;
      const { tabHeight = Math.min(MILL_DEFAULTS.tabHeight, depth / 2) } = settings;
      const z = pass === passesFor(settings) ? -depth : -pass * stepOf(settings);
      if (power !== speed) startSpindle(power);
      for (const stretch of path) {
        if (!program.isAt(stretch.x, stretch.y)) {
          program.rapidToHeight(safeZ);
          program.rapidTo(stretch.x, stretch.y);
        }
        program.feedToHeight(stretch.isTab ? Math.max(z, Math.min(tabHeight - depth, 0)) : z, plungeFeed);
        follow(program, stretch, feed);
      }
      // A drill is drawn out after each step, to clear its chips.
      if (path.length === 1 && isPoint(path[0])) program.rapidToHeight(safeZ);
    },
    end() {
      program.rapidToHeight(safeZ);
      program.command('M5');
    },
  };
}

function plotter(program: Program, { options }: FormatContext): Machine {
  const { up, down } = penOf(options);
  let isDown = true;
  function lift(): void {
    if (!isDown) return;
    if (typeof up === 'number') program.rapidToHeight(up);
    else for (const line of up) program.command(line);
    isDown = false;
  }
  function lower(feed: number): void {
    if (typeof down === 'number') program.feedToHeight(down, feed);
    else for (const line of down) program.command(line);
    isDown = true;
  }
  return {
    begin: lift,
    passesFor: ({ passes = 1 }) => passes,
    run(path, { feed, plungeFeed = feed }) {
      for (const stretch of path) {
        if (stretch.isTab) continue;
        if (!program.isAt(stretch.x, stretch.y)) {
          lift();
          program.rapidTo(stretch.x, stretch.y);
        }
        if (!isDown) lower(plungeFeed);
        follow(program, stretch, feed);
      }
    },
    end: lift,
  };
}
