// Compiles the released declarations beside the current ones. Each released export is renamed, and its old name is
// imported from the current package. So a released `f(curve: Curve)` speaks of today's Curve, as a released program
// does once it upgrades, and a change to Curve is reported once, not wherever it is mentioned.
import ts from 'typescript';

export const RELEASED_PREFIX = 'Released_';

/** Cannot find a name, or a module. The type would be `any`, which passes every comparison. */
const UNRESOLVED = new Set([2304, 2307, 2552]);
const OPTIONS = { strict: true, types: [], lib: ['lib.es2023.d.ts', 'lib.dom.d.ts'], target: ts.ScriptTarget.ES2022 };

const parse = (path, code) => ts.createSourceFile(path, code, ts.ScriptTarget.ES2022, true);
const libraries = new Map();

/** `released` and `current` map the names of packages to their declarations. */
export function createJointProgram(released, current) {
  const files = new Map();
  function add(side, name, code) {
    // A declaration file exports all that it declares, unless it has an export list.
    files.set(`/${side}/${name}.d.ts`, `${code}\nexport {};`);
    files.set(`/${side}/${name}/internal.d.ts`, code);
  }
  for (const [name, code] of current) add('current', name, code);
  for (const [name, code] of released) add('released', name, renameExports(name, code));

  const host = ts.createCompilerHost(OPTIONS);
  const readLibrary = host.getSourceFile;
  host.getSourceFile = (path, version) => {
    if (files.has(path)) return parse(path, files.get(path));
    if (!libraries.has(path)) libraries.set(path, readLibrary(path, version));
    return libraries.get(path);
  };
  host.resolveModuleNameLiterals = (specifiers, importer) =>
    specifiers.map(({ text }) => {
      const side = importer.startsWith('/released/') && text.endsWith('/internal') ? 'released' : 'current';
      const path = `/${side}/${text}.d.ts`;
      return { resolvedModule: files.has(path) ? { resolvedFileName: path, extension: '.d.ts' } : undefined };
    });

  const program = ts.createProgram([...files.keys()], OPTIONS, host);
  const checker = program.getTypeChecker();
  const fileOf = (side, name) => program.getSourceFile(`/${side}/${name}.d.ts`);
  return {
    checker,
    isOurs: (declaration) => files.has(declaration.getSourceFile().fileName),
    exportsOf: (side, name) => checker.getExportsOfModule(checker.getSymbolAtLocation(fileOf(side, name))),
    unresolvedIn: (side, name) =>
      program
        .getSemanticDiagnostics(fileOf(side, name))
        .filter(({ code }) => UNRESOLVED.has(code))
        .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' ')),
  };
}

function renameExports(packageName, code) {
  const { statements } = parse('report.d.ts', code);
  const declared = statements.flatMap((at) => (ts.isVariableStatement(at) ? at.declarationList.declarations : [at]));
  const named = declared.filter(({ name }) => name !== undefined);
  const listed = statements.filter(ts.isExportDeclaration).flatMap(({ exportClause }) => exportClause?.elements ?? []);

  const publicNames = new Map();
  const renamed = [];
  for (const declaration of named) {
    const { name } = declaration;
    const entry = listed.find((element) => (element.propertyName ?? element.name).text === name.text);
    if (!entry && !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export)) continue;
    publicNames.set(name.text, entry?.name.text ?? name.text);
    renamed.push(name, entry?.propertyName, entry?.name);
  }

  const starts = new Set(renamed.filter(Boolean).map((name) => name.getStart()));
  for (const at of [...starts].sort((a, b) => b - a)) code = code.slice(0, at) + RELEASED_PREFIX + code.slice(at);
  const imports = [...publicNames].map(([local, name]) => `${name} as ${local}`);
  return `import { ${imports.join(', ')} } from '${packageName}';\n${code}`;
}
