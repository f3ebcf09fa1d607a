import { expect, test } from 'vitest';
import { readLink } from '../src/link.js';
import { evaluate } from '../src/marbles/evaluate.js';
import { drawingOf } from './drawing.js';
// Links of formats 1 and 2, each with what the release of format 2 drew for it. Add to them, but never edit one.
import stored from './stored-drawings.json';

test.each(stored)('a stored link draws what it drew: $name', async ({ link, drawing }) => {
  expect(drawingOf(await evaluate(readLink(link).sketch))).toEqual(drawing);
});
