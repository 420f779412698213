import { converters, steps } from '@grafport/formats';
import { converterOf } from '@grafport/formats/internal';
import type { PluginHost } from '@grafport/registry';
import { arcsStep, joinStep } from './machining/steps.js';
import { cutCheckStep, onlySeenStep, sheetCheckStep } from './machine-output/steps.js';
import { largePageStep, monochromeStep, paperStep } from './page/steps.js';
import { mirrorStep, originStep, rotateStep, scaleStep, toUnitStep } from './place/steps.js';
import {
  colorLayersStep,
  colorsStep,
  layersStep,
  layoutStep,
  regionStep,
  straysStep,
  viewStep,
} from './select/steps.js';

/** Adds the steps for drawings, in their order within each phase. Most load their code on first use. */
export function addDrawingSteps(host: PluginHost): void {
  const select = [
    layoutStep,
    layersStep,
    colorsStep,
    colorLayersStep,
    viewStep,
    onlySeenStep,
    regionStep,
    straysStep,
    sheetCheckStep,
  ];
  const place = [toUnitStep, scaleStep, rotateStep, mirrorStep, originStep];
  const page = [cutCheckStep, monochromeStep, paperStep, largePageStep];
  for (const step of [...select, ...place, joinStep, arcsStep, ...page]) host.add(steps, step);
  host.add(converters, converterOf('adjust-drawing', [layersStep, viewStep]));
  host.add(converters, converterOf('prepare-for-cutting', [joinStep, arcsStep]));
}
