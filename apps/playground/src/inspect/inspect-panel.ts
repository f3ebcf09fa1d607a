import { combineLatest, distinctUntilChanged, fromEvent, type Observable } from '@weirx/core';
import { BehaviorSubject } from '@weirx/subjects';
import { byId, html } from '../elements.js';
import { highlight } from '../highlight.js';
import { cases, type Fault } from './cases.js';

export function mountInspect(fault: BehaviorSubject<Fault>, showing: Observable<boolean>): void {
  const choices = byId('faults');
  const cure = byId<HTMLInputElement>('cure');
  const cured = new BehaviorSubject(false);

  fromEvent(choices, 'change').subscribe(({ target }) =>
    fault.next((target as HTMLInputElement).value as Fault),
  );
  fromEvent(cure, 'change').subscribe(() => cured.next(cure.checked));
  fault.subscribe((name) => {
    choices.querySelector<HTMLInputElement>(`[value=${name}]`)!.checked = true;
    cured.next((cure.checked = false));
  });

  combineLatest([fault, cured, showing.pipe(distinctUntilChanged())]).subscribe(
    ([name, isCured, isShowing]) => {
      const shown = cases[name];
      const lines = (isCured ? shown.cured : shown.faulty).split('\n');
      byId('fault-note').textContent = isCured ? shown.cure : shown.symptom;
      byId('fault-code').replaceChildren(...lines.map((line) => html('li', {}, ...highlight(line))));
      // In a page of its own, the inspector sees none of the playground's streams, and the leak ends with the page.
      const src = `patient.html?fault=${name}${isCured ? '&cured' : ''}`;
      const frames = isShowing ? [html('iframe', { src, title: 'The program, under the inspector' })] : [];
      byId('patient').replaceChildren(...frames);
    },
  );
}
