// Writes the declarations of every package into its dist/, in one run of the compiler. `npm run typecheck` checks types.
import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { root } from './set-up.js';

// `import` would first search all of the compiler's code for its exports.
const ts = createRequire(import.meta.url)('typescript');

const packages = join(root, 'packages');
const config = ts.parseJsonConfigFileContent(
  {
    extends: './tsconfig.base.json',
    include: ['packages/*/src'],
    compilerOptions: { noEmit: false, declaration: true, emitDeclarationOnly: true, noCheck: true },
  },
  ts.sys,
  root,
);

const problems = [];

function writeDeclaration(besideSource, text) {
  const [name, , ...path] = relative(packages, besideSource).split(sep);
  const dist = join(packages, name, 'dist');
  const file = join(dist, ...path);
  // The compiler sees all the sources, so it may name an inferred type by a path that no installed package has.
  for (const { fileName } of ts.preProcessFile(text).importedFiles) {
    if (fileName.startsWith('.') && !resolve(dirname(file), fileName).startsWith(dist + sep)) {
      problems.push(`${relative(root, file)} needs a type from ${fileName}. Import it by its package's name.`);
    }
  }
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

const program = ts.createProgram(config.fileNames, config.options);
const { diagnostics } = program.emit(undefined, writeDeclaration);
const host = ts.createCompilerHost(config.options);
for (const diagnostic of [...config.errors, ...diagnostics]) problems.push(ts.formatDiagnostic(diagnostic, host));
for (const problem of problems) console.error(problem);
process.exitCode = problems.length > 0 ? 1 : 0;
