import { Heap, Queue } from '@weirx/core/engine';
import fc from 'fast-check';
import { expect, it } from 'vitest';

const options = { seed: 3, numRuns: 300 };

it('Queue behaves as an array does at its two ends', () => {
  fc.assert(
    fc.property(fc.array(fc.option(fc.nat(), { freq: 3 }), { size: 'large' }), (moves) => {
      const [queue, model] = [new Queue(), []];
      for (const move of moves) {
        if (move !== null) for (const list of [queue, model]) list.push(move);
        else if (model.length > 0) expect(queue.shift()).toBe(model.shift());
      }
      expect(queue.toArray()).toEqual(model);
    }),
    options,
  );
});

it('Heap gives entries by due time and then order, whichever are removed', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(9), fc.boolean()), { size: 'medium' }), (plan) => {
      const heap = new Heap();
      const entries = plan.map(([due], order) => ({ due, order, position: -1 }));
      for (const entry of entries) heap.push(entry);
      for (const entry of entries) if (plan[entry.order][1]) heap.remove(entry);
      const expected = entries.filter(({ order }) => !plan[order][1]).sort((a, b) => a.due - b.due);
      expect(heap.toArray()).toEqual(expected);
      const drained = [];
      for (; heap.size > 0; heap.remove(heap.peek())) drained.push(heap.peek());
      expect(drained).toEqual(expected);
    }),
    options,
  );
});
