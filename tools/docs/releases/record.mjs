// Keeps what a release showed its users: its manual and its type tests. An archive, since a clone may have no history.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

const [commit = 'HEAD'] = process.argv.slice(2);
const git = (...args) =>
  execFileSync('git', args, { cwd: join(import.meta.dirname, '../../..'), encoding: 'utf8' }).trim();

const isKept =
  /^(README|CONTRIBUTING|docs\/[^/]+|packages\/[^/]+\/README)\.md$|^packages\/.*(\.test-d|\/typings\/[^/]+|\/alike)\.ts$/;
const paths = git('ls-tree', '-r', '--name-only', commit)
  .split('\n')
  .filter((path) => isKept.test(path));
const archive = join(import.meta.dirname, `${git('rev-parse', '--short=7', commit)}.tar.gz`);
git('archive', '--format=tar.gz', '-9', `--output=${archive}`, commit, ...paths);
console.log(archive);
