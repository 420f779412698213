import { checkArgument, checkLimit, type Work } from '@grafport/core';
import { runInTurns, type OptionDeclaration, type Step, type StepContext } from '@grafport/formats';
import type { Drawing } from '@grafport/graphics';

type Run = (drawing: Drawing, context: StepContext) => Work<Drawing> | Promise<Drawing>;

/** In their order. Joining takes fills apart, so the steps that need them whole come before it. */
export function cuttingSteps(): Step[] {
  const beforeJoin = (step: Step): Step => ({ ...step, before: 'join' });
  return [
    beforeJoin(
      stepOf('outline-text', 'repair', () => import('./fills/outline-text.js'), {
        outlineText: { type: 'boolean', description: 'turn text into welded line work' },
      }),
    ),
    beforeJoin(
      stepOf('weld', 'repair', () => import('./fills/weld.js'), {
        weld: { type: 'boolean', description: 'make one outline of the fills that overlap on a layer' },
      }),
    ),
    beforeJoin(
      stepOf('hide-covered', 'repair', () => import('./fills/hide-covered.js'), {
        hideCovered: { type: 'boolean', description: 'cut away the lines that lie under an opaque fill' },
      }),
    ),
    stepOf('split-dashes', 'repair', () => import('./split-dashes.js'), {
      splitDashes: { type: 'boolean', description: 'make a path of each dash' },
    }),
    stepOf('hatch', 'shape', () => import('./fills/hatch.js'), {
      hatch: positiveLength('hatch', 'turn fills into lines that lie this far apart'),
      hatchAngle: {
        type: 'number',
        default: 0,
        needs: 'hatch',
        description: 'the direction of the lines of --hatch, in degrees anticlockwise',
        check: (value) => checkArgument.finite('hatchAngle', value),
      },
    }),
    stepOf('kerf', 'shape', () => import('./parts/kerf.js'), {
      kerf: {
        type: 'length',
        description: 'the cut’s whole width: outlines move out, and holes in, by half of it',
        check: (value) => checkArgument.nonNegative('kerf', value),
      },
    }),
    stepOf('tabs', 'shape', () => import('./parts/tabs.js'), {
      tabs: {
        type: 'number',
        description: 'leave this many tabs on each part’s outline, to hold it in the sheet',
        check: (value) => checkArgument.integer('tabs', value, 0),
      },
      tabWidth: {
        ...positiveLength('tabWidth', 'a tab’s length along the path; by default 1 mm more than the kerf'),
        needs: 'tabs',
      },
    }),
    stepOf('sort', 'order', () => import('./order/sort.js'), {
      sort: { type: 'boolean', description: 'order the paths for little travel, the inner ones first' },
    }),
  ];
}

function stepOf(id: string, phase: Step['phase'], load: () => Promise<{ run: Run }>, options: Step['options']): Step {
  const declared = Object.entries(options).map(([name, option]) => [
    name,
    { ...option, group: 'Cutting', yields: true },
  ]);
  return {
    id,
    kind: 'drawing',
    phase,
    yields: true,
    options: Object.fromEntries(declared) as Step['options'],
    async run(value, context) {
      checkLimit(context.limits, 'maxItems', (value as Drawing).itemCount, 'The drawing');
      const running = (await load()).run(value as Drawing, context);
      return 'next' in running ? runInTurns(running, context) : running;
    },
  };
}

function positiveLength(name: string, description: string): OptionDeclaration {
  return { type: 'length', description, check: (value) => checkArgument.positive(name, value) };
}
