import { fromEvent } from '@weirx/core';
import type { BehaviorSubject } from '@weirx/subjects';
import { byId } from './elements.js';
import { type Panel, panels } from './link.js';

export function mountTabs(panel: BehaviorSubject<Panel>): void {
  for (const name of panels) {
    const tab = byId(`${name}-tab`);
    fromEvent(tab, 'click').subscribe(() => panel.next(name));
    panel.subscribe((shown) => {
      tab.ariaSelected = String(shown === name);
      tab.tabIndex = shown === name ? 0 : -1;
      byId(name).hidden = shown !== name;
    });
  }

  fromEvent<KeyboardEvent>(byId('tabs'), 'keydown').subscribe((event) => {
    const here = panels.indexOf(panel.value);
    const target = { ArrowLeft: here - 1, ArrowRight: here + 1, Home: 0, End: -1 }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    panel.next(panels.at(target % panels.length)!);
    byId(`${panel.value}-tab`).focus();
  });
}
