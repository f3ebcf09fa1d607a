import { provideHttpClient, withInterceptors } from '@angular/common/http';
import { Component, provideZoneChangeDetection } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter, RouterLink, RouterOutlet, type Routes } from '@angular/router';
import { retry } from 'rxjs';
import { RiverPage, riverExists, riverOf } from './river-page';
import { SearchPage } from './search-page';
import { ZonesPage } from './zones-page';

const routes: Routes = [
  { path: '', component: SearchPage },
  { path: 'rivers/:name', component: RiverPage, canActivate: [riverExists], resolve: { river: riverOf } },
  { path: 'zones', component: ZonesPage },
];

@Component({
  selector: 'app-root',
  imports: [RouterLink, RouterOutlet],
  template: `
    <a routerLink="/">Search</a>
    <a routerLink="/rivers/Styx">Styx</a>
    <a routerLink="/zones">Zones</a>
    <router-outlet />
  `,
})
class Root {}

export async function start(): Promise<void> {
  await bootstrapApplication(Root, {
    providers: [
      provideZoneChangeDetection(),
      provideRouter(routes),
      provideHttpClient(withInterceptors([(request, next) => next(request).pipe(retry(1))])),
    ],
  });
}
