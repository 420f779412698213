import { checkLimit, GrafportError, type Limits } from '@grafport/core';

/** The reader recurses, and makes up to three groups for a level. */
const DEEPEST = 500;

export function checkNesting(limits: Limits, depth: number): void {
  checkLimit(limits, 'maxDepth', depth, 'The SVG file');
  if (depth > DEEPEST) throw new GrafportError('limit', `SVG elements cannot nest more than ${DEEPEST} deep`);
}
