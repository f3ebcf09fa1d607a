// Written by weirx's `npm run switch`, and removed by `--undo`.
// Yarn's resolutions cannot choose by major version, so the one in package.json gives the drop-in to every dependency.
// This takes it back from those that ask for another RxJS than 7, whenever they were added.
module.exports = {
  name: 'weirx-rxjs-7-only',
  factory(require) {
    const { intersects, validRange } = require('semver');
    return {
      hooks: {
        reduceDependency(dependency, _project, _dependent, asked) {
          if (!dependency.range.includes('vendor/weirx/weirx-rxjs-')) return dependency;
          const range = validRange(asked.range.replace(/^npm:(rxjs@)?/, ''));
          return range === null || intersects(range, '7') ? dependency : asked;
        },
      },
    };
  },
};
