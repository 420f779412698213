import { converters, steps } from '@grafport/formats';
import { converterOf } from '@grafport/formats/internal';
import type { PluginHost } from '@grafport/registry';
import { arcsStep, joinStep } from './machining-steps.js';
import { scaleStep } from './place-steps.js';
import { layersStep, viewStep } from './select-steps.js';

/** Adds the steps for drawings. Each one's code loads on first use. */
export function addDrawingSteps(host: PluginHost): void {
  for (const step of [layersStep, viewStep, scaleStep, joinStep, arcsStep]) host.add(steps, step);
  host.add(converters, converterOf('adjust-drawing', [layersStep, viewStep]));
  host.add(converters, converterOf('prepare-for-cutting', [joinStep, arcsStep]));
}
