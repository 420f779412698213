import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import { allowedImports } from './import-arrows.js';

/** Holds library sources to the import arrows, and keeps Node's modules out of them. Covers `import()` too. */
export const packageImportsRule = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const [, name, file] = /.*\/packages\/([^/]+)\/(src\/.*)$/.exec(context.filename.replaceAll('\\', '/'));

    function faultOf(specifier) {
      if (specifier.startsWith('.')) {
        const inside = posix.join(posix.dirname(file), specifier).startsWith('src/');
        return inside ? undefined : 'Import another package by its name';
      }
      // src/node.ts stands behind the "node" export condition.
      if (isBuiltin(specifier)) return file === 'src/node.ts' ? undefined : 'Libraries must run outside Node too';
      const target = specifier === 'grafport' ? specifier : /^@grafport\/([^/]+)/.exec(specifier)?.[1];
      return !target || allowedImports(name).includes(target) ? undefined : `${name} may not import ${target}`;
    }

    function check({ source }) {
      const message = typeof source?.value === 'string' && faultOf(source.value);
      if (message) context.report({ node: source, message });
    }

    return {
      ImportDeclaration: check,
      ImportExpression: check,
      TSImportType: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
