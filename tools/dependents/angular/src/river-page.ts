import { AsyncPipe } from '@angular/common';
import { HttpClient } from '@angular/common/http';
import { Component, inject } from '@angular/core';
import { ActivatedRoute, type CanActivateFn, type ResolveFn, Router } from '@angular/router';
import { catchError, combineLatest, map, of } from 'rxjs';

export const riverExists: CanActivateFn = ({ params }) => {
  const search = inject(Router).parseUrl(`/?unknown=${params['name']}`);
  return inject(HttpClient)
    .head(`/api/rivers/${params['name']}`)
    .pipe(
      map(() => true),
      catchError(() => of(search)),
    );
};

export const riverOf: ResolveFn<object> = ({ params }) =>
  inject(HttpClient).get(`/api/rivers/${params['name']}`);

@Component({ imports: [AsyncPipe], template: `<h1>{{ heading | async }}</h1>` })
export class RiverPage {
  private readonly route = inject(ActivatedRoute);
  protected readonly heading = combineLatest([this.route.params, this.route.data]).pipe(
    map(([{ name }, { river }]) => `${name}, ${river.kilometres} km`),
  );
}
