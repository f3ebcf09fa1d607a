import { HttpClient } from '@angular/common/http';
import { Component, inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { type AsyncValidatorFn, FormControl, ReactiveFormsModule } from '@angular/forms';
import { RouterLink } from '@angular/router';
import { catchError, debounceTime, distinctUntilChanged, map, of, switchMap, timer } from 'rxjs';

const lettersOnly: AsyncValidatorFn = ({ value }) =>
  timer(1).pipe(map(() => (/\d/.test(value) ? { digits: true } : null)));

@Component({
  imports: [ReactiveFormsModule, RouterLink],
  template: `
    <h1>Search</h1>
    <input [formControl]="query" />
    <output>{{ status() }}</output>
    @for (name of names(); track name) {
      <li>
        <a [routerLink]="['/rivers', name]">{{ name }}</a>
      </li>
    }
  `,
})
export class SearchPage {
  private readonly http = inject(HttpClient);
  protected readonly query = new FormControl('', { nonNullable: true, asyncValidators: lettersOnly });
  protected readonly status = toSignal(this.query.statusChanges);
  protected readonly names = toSignal(
    this.query.valueChanges.pipe(
      debounceTime(20),
      distinctUntilChanged(),
      switchMap((query) =>
        this.http.get<string[]>('/api/search', { params: { query } }).pipe(catchError(() => of(['failed']))),
      ),
    ),
    { initialValue: [] },
  );
}
