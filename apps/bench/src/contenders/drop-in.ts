import * as dropIn from '@weirx/rxjs';
import { addOne, isEven } from '../operator-workloads.js';
import type { Contender } from '../workloads.js';
import { sumAwaited } from './rx-style.js';
import { rxjsLike } from './rxjs-like.js';

export const api: any = dropIn;

export const contender: Contender = rxjsLike(api);

contender.runs.forAwait = ({ size }) =>
  sumAwaited(dropIn.range(0, size).pipe(dropIn.filter(isEven), dropIn.map(addOne)));
