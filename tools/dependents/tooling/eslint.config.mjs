import rxjs from 'eslint-plugin-rxjs-x';
import typescript from 'typescript-eslint';

const banned = (names) => ['error', Object.fromEntries(names.split(' ').map((name) => [name, true]))];

export default [
  typescript.configs.base,
  {
    files: ['linted/*.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { rxjs },
    rules: {
      ...Object.fromEntries(Object.keys(rxjs.rules).map((rule) => [`rxjs/${rule}`, 'error'])),
      'rxjs/ban-operators': banned(
        'catchError concatMap defaultIfEmpty delay first map switchMap take takeUntil toArray',
      ),
      'rxjs/ban-observables': banned('defer EMPTY of'),
      '@typescript-eslint/no-deprecated': 'error',
    },
  },
];
