// Finds circles of imports among source files.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';

/** Each TypeScript file under `folder`, with the files there that must run before it. */
export function importsUnder(folder) {
  const graph = new Map();
  for (const name of readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.ts'))) {
    const file = ts.createSourceFile(name, readFileSync(join(folder, name), 'utf8'), ts.ScriptTarget.Latest);
    // `import { type A }` still runs the file; only `import type { A }` does not.
    const imports = file.statements.filter(
      (at) => at.moduleSpecifier?.text.startsWith('.') && !(at.importClause ?? at).isTypeOnly,
    );
    const targetOf = ({ moduleSpecifier }) => join(dirname(name), moduleSpecifier.text.replace(/\.js$/, '.ts'));
    graph.set(name, imports.map(targetOf));
  }
  return graph;
}

/** The sets of files in which each leads to every other, sorted. */
export function findCircles(graph) {
  const reach = new Map();
  for (const [file, imports] of graph) {
    const reached = new Set(imports);
    for (const next of reached) for (const further of graph.get(next) ?? []) reached.add(further);
    reach.set(file, reached);
  }
  const circles = new Map();
  for (const [file, reached] of reach) {
    const circle = [...reached].filter((other) => reach.get(other)?.has(file)).sort();
    if (circle.length > 0) circles.set(circle[0], circle);
  }
  return [...circles.values()].sort();
}
