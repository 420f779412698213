// Turns an ES module, as esbuild prints it, into a function that takes a loader and returns the module's exports.
// Imports become constants, so modules must not import each other in a circle, or assign to what they export.

const IMPORT = /^import (?:(\{[^}]*\}|\* as [\w$]+|[\w$]+)(?:, (\{[^}]*\}))? from )?"([^"]+)";$/gm;
const EXPORT = /^export (\{[^}]*\});$/gm;
const DYNAMIC_IMPORT = /\bimport\("([^"]+)"\)/g;

/** `nameOf` gives the loader's name for a specifier. */
export function asScript(code, nameOf) {
  const load = (specifier) => `$load(${JSON.stringify(nameOf(specifier))})`;
  const [imports, exports] = [[], []];
  const body = code
    .replace(IMPORT, (_statement, first, second, specifier) => {
      if (!first) imports.push(`${load(specifier)};`);
      for (const clause of [first, second].filter(Boolean))
        imports.push(`const ${patternOf(clause, specifier)} = ${load(specifier)};`);
      return '';
    })
    .replace(EXPORT, (_statement, list) => {
      exports.push(list.slice(1, -1).replace(/([\w$]+) as ([\w$]+)/g, '$2: $1'));
      return '';
    })
    .replace(DYNAMIC_IMPORT, (_call, specifier) => `Promise.resolve().then(() => ${load(specifier)})`)
    .replaceAll('import.meta.url', '$load("node:url").pathToFileURL($filename).href');
  const returned = exports.filter((list) => list.trim()).join();
  return `(function ($load, $filename) {\n"use strict";\n${imports.join('\n')}\n${body}\nreturn {${returned}};\n})`;
}

function patternOf(clause, specifier) {
  if (clause.startsWith('{')) return clause.replace(/([\w$]+) as ([\w$]+)/g, '$1: $2');
  if (clause.startsWith('*')) return clause.slice('* as '.length);
  return specifier.startsWith('node:') ? clause : `{ default: ${clause} }`;
}
