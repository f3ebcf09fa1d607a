import { CooperativeScheduler } from '@weirx/cooperative';
import { combineLatest, fromEvent, map, merge, type Observable, startWith, tap } from '@weirx/core';
import { byId } from '../elements.js';
import { highlight } from '../highlight.js';
import { frameDeltas, playSwitch } from '../page-streams.js';
import { passages } from './actors.js';
// oxlint-disable-next-line import/default -- Vite makes this export
import actorsSource from './actors.ts?raw';
import { Canal } from './canal.js';
import { drawCanal } from './picture.js';

const stepLength = 100;

export function mountScene(showing: Observable<boolean>): void {
  byId('scene-code').append(...highlight(actorsSource.slice(actorsSource.indexOf('function* boat')).trim()));

  const canal = new Canal();
  const scheduler = new CooperativeScheduler();
  scheduler.schedule(passages(canal));

  const playing = playSwitch(byId('scene-pause'));
  const running = combineLatest([showing, playing]).pipe(map((all) => all.every(Boolean)));
  const pace = (): number => Number(byId('pace').querySelector<HTMLInputElement>(':checked')!.value);
  const frames = frameDeltas(running).pipe(map((delta) => delta * pace()));
  const steps = fromEvent(byId('scene-step'), 'click').pipe(
    tap(() => playing.next(false)),
    map(() => stepLength),
  );

  merge(frames, steps)
    .pipe(startWith(0))
    .subscribe((delta) => {
      scheduler.update(delta);
      byId('canal').replaceChildren(drawCanal(canal, scheduler.now()));
      byId('scene-clock').textContent = `${(scheduler.now() / 1000).toFixed(2)} s`;
      byId('boat-doing').textContent = canal.boat.doing;
      byId('keeper-doing').textContent = canal.keeper.doing;
    });
}
