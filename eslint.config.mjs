import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import typescript from 'typescript-eslint'

const readonly = (names) => Object.fromEntries(names.map((name) => [name, 'readonly']))
const NODE = Object.getOwnPropertyNames(globalThis)
const COMMONJS = ['__dirname', '__filename', 'exports', 'module', 'require']
const MOCHA = ['describe', 'it', 'before', 'beforeEach', 'after', 'afterEach', 'gc']

export default defineConfig(
  { ignores: ['.cache/', 'build/', 'dist/', 'docs/api/', 'typings/generated/'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: readonly(NODE) },
    rules: {
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ['**/*.{ts,mts,cts}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['**/*.cjs'],
    languageOptions: { globals: readonly(COMMONJS) },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  { files: ['test/**'], languageOptions: { globals: readonly(MOCHA) } },
)
