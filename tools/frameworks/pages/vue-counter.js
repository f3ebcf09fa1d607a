import Counter from 'manual/Counter.vue';
import { count } from 'manual/counter';
import { createSSRApp, reactive } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { expose } from './expose.js';

export const markup = () => renderToString(createSSRApp(Counter));

if (globalThis.document) {
  if (reactive({ count }).count !== count) throw new Error('Vue has wrapped a state in a proxy');
  expose((main) => {
    const app = createSSRApp(Counter);
    app.mount(main);
    return () => app.unmount();
  });
}
