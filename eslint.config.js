import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import typescript from 'typescript-eslint';

const CORE = ['base', 'cells', 'page', 'model', 'breaks', 'screen', 'wraps', 'repair'];
/** What each folder of src may import from. */
const MAY_IMPORT = {
  base: [],
  cells: ['base'],
  page: ['base', 'cells'],
  model: ['page'],
  breaks: ['base', 'cells', 'page', 'model'],
  screen: ['base', 'cells', 'page'],
  wraps: ['base', 'cells', 'page', 'model', 'screen'],
  repair: CORE,
  layout: ['base', 'cells'],
  io: CORE,
  flags: [...CORE, 'io'],
  cli: [...CORE, 'layout', 'io', 'flags'],
  nvim: [...CORE, 'io', 'flags'],
};
const zones = Object.entries(MAY_IMPORT).map(([folder, others]) => ({
  target: `src/${folder}`,
  from: 'src',
  except: [...new Set([folder, ...others])],
  message: `src/${folder} may import from: ${others.join(', ') || 'no other folder'}.`,
}));

export default typescript.config(
  { ignores: ['dist', '.cache'] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: { globals: { process: 'readonly', console: 'readonly', Buffer: 'readonly', URL: 'readonly' } },
    // Control characters are this project's subject.
    rules: { 'no-control-regex': 'off' },
  },
  {
    files: ['src/**/*.ts', 'fit/**/*.ts'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts', '.js'] } })],
    },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { basePath: import.meta.dirname, zones }],
    },
  },
  {
    files: ['rplugin/**'],
    languageOptions: { sourceType: 'commonjs' },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
);
