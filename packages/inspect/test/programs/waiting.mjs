import { concat, from, map } from '@weirx/core';

concat(['started'], from(process.stdin))
  .pipe(map(String))
  .subscribe((text) => console.log(text));
