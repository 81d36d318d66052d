import js from '@eslint/js';
import stylistic from '@stylistic/eslint-plugin';
import lit from 'eslint-plugin-lit';
import globals from 'globals';

const markup = ['innerHTML', 'outerHTML', 'insertAdjacentHTML'];

export default [
  { ignores: ['public/vendor'] },
  js.configs.recommended,
  lit.configs['flat/recommended'],
  {
    languageOptions: { globals: { ...globals.browser, uPlot: 'readonly' } },
    plugins: { stylistic },
    rules: {
      'eqeqeq': ['error', 'always', { null: 'ignore' }],
      'no-shadow': 'error',
      'prefer-const': 'error',
      'no-restricted-properties': ['error', ...markup.map(property => ({ property, message: 'Text stays text.' }))],
      'stylistic/max-len': ['error', 120],
      'stylistic/quotes': ['error', 'single', { allowTemplateLiterals: 'always' }],
      'stylistic/semi': 'error',
    },
  },
  { files: ['*.js', 'tests/**'], languageOptions: { globals: globals.node } },
];
