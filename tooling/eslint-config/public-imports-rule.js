/** One of our packages' internal entries, by its name or by a path to its file. */
const INTERNAL = /^(grafport|@grafport\/[^/]+)\/internal(\/|\.|$)|^\..*\/(src|dist)\/internal(\.[jt]s)?$/;
/** A type's source in a JSDoc comment: `import('…')` or `@import … from '…'`. */
const IMPORT_IN_COMMENT = /(?:\bimport\(|@import\b[^'"]*\bfrom)\s*['"]([^'"]+)['"]/g;

/** Holds formats, apps and examples to what any user can import: statically, dynamically, or as a type. */
export const publicImportsRule = {
  meta: {
    type: 'problem',
    schema: [],
    messages: { internal: '{{specifier}} is only for the kernel packages. Use public exports, as a plugin must' },
  },
  create(context) {
    function check(specifier, loc) {
      if (INTERNAL.test(specifier)) context.report({ loc, messageId: 'internal', data: { specifier } });
    }

    function checkNode(node) {
      const text = node?.type === 'TemplateLiteral' ? node.quasis.map(({ value }) => value.raw).join('*') : node?.value;
      if (typeof text === 'string') check(text, node.loc);
    }

    const checkSource = ({ source }) => checkNode(source);

    return {
      ImportDeclaration: checkSource,
      ImportExpression: checkSource,
      TSImportType: checkSource,
      ExportAllDeclaration: checkSource,
      ExportNamedDeclaration: checkSource,
      TSExternalModuleReference: ({ expression }) => checkNode(expression),
      'CallExpression[callee.name="require"]': (call) => checkNode(call.arguments[0]),
      Program() {
        for (const { value, loc } of context.sourceCode.getAllComments()) {
          for (const [, specifier] of value.matchAll(IMPORT_IN_COMMENT)) check(specifier, loc);
        }
      },
    };
  },
};
