import { Observable as Java } from '@weirx/ports/rxjava';
import { Observable as Rx4 } from '@weirx/ports/rxjs4';
import { Observable as Rx5 } from '@weirx/ports/rxjs5';
import { expect, test } from 'vitest';
import { chainOf, sitesIn, watch } from './fixtures/watch.js';

const at = sitesIn(import.meta.url);

test.each([
  [Java, 'flatMap'],
  [Rx4, 'selectMany'],
  [Rx5, 'mergeMap'],
])("a dialect's stages have its names, and the user's lines", (Observable, flatten) => {
  const { inspector } = watch();
  const source = Observable.never(); // @source
  const flattened = source[flatten](() => source); // @flatten
  const subscription = flattened.subscribe(() => {}); // @subscribe
  const [{ site, stage }] = inspector.snapshot().subscriptions;
  expect(site).toBe(at('subscribe'));
  expect(chainOf(stage).at(-1)).toMatchObject({ name: flatten, site: at('flatten') });
  (subscription.unsubscribe ?? subscription.dispose).call(subscription);
});
