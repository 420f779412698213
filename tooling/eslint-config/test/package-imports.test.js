import { Linter } from 'eslint';
import { expect, test } from 'vitest';
import { packageImportsRule } from '../package-imports-rule.js';

function faults(file, code) {
  const config = { plugins: { own: { rules: { imports: packageImportsRule } } }, rules: { 'own/imports': 'error' } };
  return new Linter().verify(code, config, `${process.cwd()}/packages/${file}`).map(({ message }) => message);
}

test.each([
  ["import '@grafport/core/internal'; import 'fflate'; import '../curve.js'", []],
  ["export * from '@grafport/imaging'", ['curves may not import imaging']],
  ["await import('grafport')", ['curves may not import grafport']],
  ["import '../../../imaging/src/color.js'", ['Import another package by its name']],
  ["import 'fs'", ['Libraries must run outside Node too']],
])('%s', (code, expected) => {
  expect(faults('curves/src/kernel/a.js', code)).toEqual(expected);
});
