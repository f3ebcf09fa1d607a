// Builds and tests, turns the pending changesets into versions and changelogs, and publishes what the registry lacks.
// With --no-publish it stops once the versions are committed.
import { execFileSync } from 'node:child_process';
import { install, root, run, userArguments } from './workspace.mjs';

const git = (...args) => execFileSync('git', args, { cwd: root, encoding: 'utf8' });

const uncommitted = git('status', '--porcelain');
if (uncommitted) {
  console.error(`A release is made from a commit. Commit or remove these first:\n${uncommitted}`);
  process.exit(1);
}

install();
// It needs what was just installed.
const { planVersions, setVersions } = await import('./versions.mjs');
const { changesets } = await planVersions(root).catch(({ message }) => {
  console.error(message);
  process.exit(1);
});
run('npm', ['test']);

if (changesets.length > 0) {
  await setVersions(root);
  run('oxfmt', ['package.json', 'packages']);
  // A package's first changelog is a new file.
  git('add', '--all');
  git('commit', '--message', 'Set the versions for a release');
}
if (userArguments().includes('--no-publish')) process.exit();

// `changeset publish` would publish whatever is in dist/, or nothing.
run('turbo', ['run', 'build', '--filter=./packages/*']);
run('changeset', ['publish', ...userArguments()]);
console.log('Now push the commit and its tags: git push --follow-tags');
