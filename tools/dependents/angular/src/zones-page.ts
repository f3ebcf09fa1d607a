import { Component } from '@angular/core';
import { Observable, Subject } from 'rxjs';

declare const Zone: any;

/** Shows the zone in which an observer is called, when its value was sent from another. */
@Component({
  template: `<h1>Zones</h1>
    <output>{{ seen.join() }}</output>`,
})
export class ZonesPage {
  protected readonly seen: string[] = [];

  constructor() {
    const [subscribing, sending] = ['subscribing', 'sending'].map((name) => Zone.current.fork({ name }));
    const subject = new Subject<number>();
    const stream = new Observable<number>((subscriber) => sending.run(() => subscriber.next(1)));
    for (const source of [stream, subject]) {
      subscribing.run(() => source.subscribe(() => this.seen.push(Zone.current.name)));
    }
    sending.run(() => subject.next(1));
  }
}
