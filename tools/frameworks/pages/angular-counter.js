import '@angular/compiler';
import { bootstrapApplication } from '@angular/platform-browser';
import { Counter } from 'manual/counter.component';
import { expose } from './expose.js';

expose(async (main) => {
  main.append(document.createElement('app-counter'));
  const application = await bootstrapApplication(Counter);
  return () => application.destroy();
});
