// Shared by Grafport's own packages, which are released together. Not part of the public API.
export type { Box } from './box.js';
export { FilterPlan, type FilterPixels, type FilterPlanOptions } from './plan.js';
export { FULL } from './samples.js';
