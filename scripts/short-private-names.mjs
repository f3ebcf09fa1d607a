// A bundler's minifier never renames a property, so private members would reach browsers under their full names.
// The ES modules get short ones here. Node's CommonJS build keeps the names that a debugger should show.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * `Subject` extends a class of core's, and the two are released apart, so each has a prefix of its own, and none
 * that a user's subclass would choose. Only names used under `within` are shortened: that code is in nearly every
 * bundle, and extends no class of the host's, whose `_read` or `_destroy` must stay.
 */
const packages = {
  core: { prefix: '$$', within: 'kernel' },
  subjects: { prefix: '$_', within: '' },
};

/** Those that minified code uses most, and so compress best, come first. */
const letters = 'etorinsafculpdhmgbvyxwkjqzETORINSAFCULPDHMGBVYXWKJQZ';
const underscored = /(?<![\w$])_[a-z]\w*/g;

function shortName(rank) {
  const rest = Math.floor(rank / letters.length);
  return letters[rank % letters.length] + (rest > 0 ? shortName(rest - 1) : '');
}

/** The underscored names in the API reports: protected members, by which packages and users' subclasses meet. */
function promisedNames() {
  const reports = Object.keys(packages).map((name) =>
    readFileSync(new URL(`../api/${name}.txt`, import.meta.url), 'utf8'),
  );
  // Programs written for RxJS read a BehaviorSubject's `_value`, and so does the drop-in.
  return ['_value', ...reports.join().match(underscored)];
}

function modulesIn(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.js'))
    .sort()
    .map((file) => join(folder, file));
}

/** The names that no user sees, the most used first. */
function privateNames(folder) {
  const uses = new Map();
  for (const module of modulesIn(folder)) {
    for (const name of readFileSync(module, 'utf8').match(underscored) ?? []) {
      uses.set(name, (uses.get(name) ?? 0) + 1);
    }
  }
  for (const name of promisedNames()) uses.delete(name);
  return [...uses.keys()].sort((a, b) => uses.get(b) - uses.get(a));
}

/** Rewrites the built ES modules of the package called `name`, which lie in `folder`. */
export function shortenPrivateNames(name, folder) {
  if (!packages[name]) return;
  const { prefix, within } = packages[name];
  // Padded, so that the source maps' columns still hold.
  const short = new Map(
    privateNames(join(folder, within)).map((long, rank) => [
      long,
      (prefix + shortName(rank)).padEnd(long.length),
    ]),
  );
  for (const module of modulesIn(folder)) {
    // As text, so that the code which the JIT writes is renamed too.
    const code = readFileSync(module, 'utf8').replace(underscored, (found) => short.get(found) ?? found);
    writeFileSync(module, code);
  }
}
