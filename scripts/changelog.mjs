// How changesets writes a changelog: a changeset's own words as list items, with no commit hashes and no list of peers.
export default {
  getReleaseLine: ({ summary }) =>
    summary.startsWith('- ') ? summary : `- ${summary.replaceAll('\n', '\n  ')}`,
  getDependencyReleaseLine: () => '',
};
