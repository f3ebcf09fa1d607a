// Prints the RxJS that each gets. The first dependency is pinned to 7.8.1, the second takes ^7.8.1, and the third needs 6.
const { createRequire } = require('node:module');

const users = ['./which-rxjs.cjs', '@angular-devkit/core', 'concurrently', 'inquirer'];
const found = users.map((user) => {
  const requireThere = createRequire(require.resolve(user));
  const { name, version } = requireThere('rxjs/package.json');
  const isOneEngine =
    name === 'rxjs' || requireThere('rxjs').of(1) instanceof require('@weirx/core').Observable;
  return `${name} ${version.split('.')[0]}${isOneEngine ? '' : ', on a second engine'}`;
});
console.log(found.join('; '));
