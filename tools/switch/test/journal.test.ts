import { describe, expect, it } from 'vitest';
import { project } from './projects.js';
// Projects before and after the release that wrote format 1 switched them, less the content of the tarballs.
import released from './released/format-1.json';

describe.each(Object.entries(released))(
  'a project with a journal of format 1 (%s)',
  (_, { before, switched }) => {
    it('is undone', () => {
      const { contents, undo } = project(switched);
      expect(undo().code).toBe(0);
      expect(contents()).toEqual(project(before).contents());
    });

    it('is upgraded to what a first switch gives, and undone from there', () => {
      const [old, fresh] = [project(switched), project(before)];
      const original = fresh.contents();
      expect([old.switch().code, fresh.switch().code]).toEqual([0, 0]);
      expect(old.contents()).toEqual(fresh.contents());
      old.undo();
      expect(old.contents()).toEqual(original);
    });
  },
);

it.each([
  { format: 3, edits: [] },
  { format: 2, edits: [{ file: 'src/index.js', path: [], vendored: true }] },
])('the journal %j is refused', (journal) => {
  const { undo } = project({ 'package.json': {}, 'vendor/weirx/undo.json': journal });
  expect(undo()).toEqual({ code: 1, text: expect.stringContaining('is damaged, or a later version') });
});
