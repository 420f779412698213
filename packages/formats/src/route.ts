import { GrafportError } from '@grafport/core';
import type { Registry } from '@grafport/registry';
import { converters, type Converter, type FileFormat } from './file-format.js';
import { orderedSteps } from './options/uses.js';
import { isStepsConverter, type Step } from './steps/step.js';

/** A part of the way to a format: one converter, or all the steps of one kind in their order. */
export type Leg = Converter | Step[];

/** The converters that change the kind, and at each kind on the way its steps and the converters that keep it. */
export function routeTo(format: FileFormat, kind: string, registry: Registry): Leg[] {
  const changes = shortestRoute(kind, format, registry);
  return [
    ...legsKeeping(kind, registry),
    ...changes.flatMap((change) => [change, ...legsKeeping(change.to, registry)]),
  ];
}

export function stepsOf(kind: string, registry: Registry): Step[] {
  return orderedSteps(registry).filter((step) => step.kind === kind);
}

/** A plugin's converter runs before the steps only if it was added before the built-in ones. */
function legsKeeping(kind: string, registry: Registry): Leg[] {
  const keeping = registry.list(converters).filter(({ from, to }) => from === kind && to === kind);
  const legs: Leg[] = keeping.filter((converter) => !isStepsConverter(converter));
  legs.splice(Math.max(keeping.findIndex(isStepsConverter), 0), 0, stepsOf(kind, registry));
  return legs;
}

function shortestRoute(kind: string, format: FileFormat, registry: Registry): Converter[] {
  if (format.holds === 'any') return [];
  // Breadth first: iterating a Map also visits what is added on the way.
  const routes = new Map<string, Converter[]>([[kind, []]]);
  for (const [reached, route] of routes) {
    if (reached === format.holds) return route;
    for (const converter of registry.list(converters)) {
      if (converter.from === reached && !routes.has(converter.to)) routes.set(converter.to, [...route, converter]);
    }
  }
  throw new GrafportError(
    'unsupported',
    `Format ${format.id} holds the kind "${format.holds}", and no plugin converts "${kind}" to that`,
  );
}
