import { CooperativeScheduler } from '@weirx/cooperative';
import { expect, test } from 'vitest';
import { passages } from '../src/scene/actors.js';
import { Canal } from '../src/scene/canal.js';

test.each([1.6, 16, 100])(
  'in steps of %d ms the boat goes up and back, and no gate is passed shut or opened on a drop',
  (step) => {
    const canal = new Canal();
    const scheduler = new CooperativeScheduler();
    const visited = [];
    const accidents = [];
    scheduler.schedule(passages(canal));
    while (scheduler.now() < 45_000) {
      scheduler.update(step);
      for (const side of [canal.lower, canal.upper]) {
        if (Math.abs(canal.boat.x - side.gate) < 68 && side.raised < 1) accidents.push(`hit ${side.name}`);
        if (side.raised > 0 && canal.water !== side.water) accidents.push(`flooded ${side.name}`);
        if (canal.boat.x === side.away && visited.at(-1) !== side.name) visited.push(side.name);
      }
    }
    expect(accidents).toEqual([]);
    expect(visited).toEqual(['upper', 'lower']);
  },
);
