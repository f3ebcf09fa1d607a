import * as rxjs from 'rxjs';
import type { Contender } from '../workloads.js';
import { rxjsLike } from './rxjs-like.js';

export const api: any = rxjs;

export const contender: Contender = rxjsLike(rxjs);
