import { steps } from '@grafport/formats';
import { graphicsPlugin } from '@grafport/graphics';
import type { Plugin } from '@grafport/registry';
import { cuttingSteps } from './steps.js';

declare module '@grafport/formats' {
  interface StepOptions {
    /** Turns text into welded line work. */
    outlineText?: boolean;
    /** Makes one outline of the fills that overlap on a layer. */
    weld?: boolean;
    /** Cuts away the lines that lie under an opaque fill. */
    hideCovered?: boolean;
    /** Makes a path of each dash. */
    splitDashes?: boolean;
    /** Turns fills into lines that lie this far apart. */
    hatch?: number | string;
    /** The direction of the lines of `hatch`, in degrees anticlockwise on paper. By default 0. */
    hatchAngle?: number;
    /** The cut's whole width. Outlines move out, and holes in, by half of it. */
    kerf?: number | string;
    /** How many tabs hold each part in the sheet. */
    tabs?: number;
    /** A tab's length along the path. By default 1 mm more than the `kerf`. */
    tabWidth?: number | string;
    /** Orders the paths for little travel, and what lies inside before what holds it. */
    sort?: boolean;
  }
}

/** Adds the steps for machines. Each loads its code on first use. */
export const cuttingPlugin: Plugin = {
  name: '@grafport/cutting',
  apiVersion: 1,
  requires: [graphicsPlugin],
  setup(host) {
    for (const step of cuttingSteps()) host.add(steps, step);
  },
};
