// What stores do to a stream that they are handed. It prints the same on RxJS and on the drop-in.
import '@angular/compiler';
import { createEnvironmentInjector, Injector, ɵINJECTOR_SCOPE } from '@angular/core';
import { provideStore, Store } from '@ngrx/store';
import { BehaviorSubject, map, of, scan, Subscription } from 'rxjs';
import { reactive } from 'vue';

const injector = createEnvironmentInjector(
  [{ provide: ɵINJECTOR_SCOPE, useValue: 'root' }, provideStore({})],
  Injector.NULL,
);
const [draft, seed, witness] = [{}, {}, {}];
const streams = [of(draft), of(1).pipe(scan((state) => state, seed))];
injector.get(Store).dispatch({ type: 'save', streams, witness });
console.log('frozen:', [draft, seed, witness].map(Object.isFrozen).join());

const state = reactive({ count: new BehaviorSubject(1), subscriptions: new Subscription() });
const seen = [];
state.subscriptions.add(state.count.pipe(map((n) => n * 2)).subscribe((n) => seen.push(n)));
state.count.next(2);
state.subscriptions.unsubscribe();
state.count.next(3);
console.log('through proxies:', seen.join(), state.count.observed);
