import Counter from 'manual/Counter.svelte';
import { hydrate, unmount } from 'svelte';
import { render } from 'svelte/server';
import { expose } from './expose.js';

export const markup = () => render(Counter).body;

if (globalThis.document) {
  expose((target) => {
    const component = hydrate(Counter, { target });
    return () => unmount(component);
  });
}
