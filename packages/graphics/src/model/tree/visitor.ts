import type { Scope } from './scope.js';

export const VISIT: unique symbol = /* @__PURE__ */ Symbol('visit');

/** A port of our own that is told which graphic is about to be drawn. */
export interface Visitor<Visited> {
  [VISIT](graphic: Visited, scope: Scope): void;
}
