import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { packageImportsRule } from './package-imports-rule.js';
import { publicImportsRule } from './public-imports-rule.js';

export default defineConfig(
  globalIgnores(['**/dist/', '**/.turbo/', '**/*.generated.ts', 'docs/api/']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    plugins: { grafport: { rules: { 'package-imports': packageImportsRule, 'public-imports': publicImportsRule } } },
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['packages/*/src/**'],
    rules: {
      'grafport/package-imports': 'error',
      'no-console': 'error',
      'no-restricted-globals': ['error', 'Buffer', 'process', 'require', '__dirname'],
      'no-restricted-syntax': [
        'error',
        {
          selector: 'ExportNamedDeclaration > VariableDeclaration[kind!="const"]',
          message: 'The command copies each import once, and would not see this change.',
        },
      ],
    },
  },
  {
    files: ['packages/{format-*,cutting,viewer}/**', 'apps/**', 'examples/**'],
    rules: { 'grafport/public-imports': 'error' },
  },
);
