import type { UnlessOperator } from '@weirx/core/engine';
import type { OperatorFunction as Op, UnaryFunction as Fn } from '../types.js';
import type { Observable } from './observable.js';

/** What comes of an operator typed `any`, or of more than 24. */
type Untyped = Observable<unknown>;

/**
 * What the last operator returns. RxJS takes `any` for a stream, which gives the callbacks that follow their types.
 * `Extract` keeps the result assignable to an `R` that is still generic.
 */
type Piped<R> = 0 extends 1 & R ? Extract<Observable<any>, R> : R;

// One line for each length of pipeline, and another for code that spells out the types of up to nine operators' values.
// `_1` and `_2` make the first line too long for such code, whose first operator's type it would settle wrongly.
// prettier-ignore
export interface Piping<T> {
  pipe(): Observable<T>;
  /** Applies operators from left to right, and returns what the last one returns. */
  pipe<_1, _2, A = Untyped>(this: UnlessOperator<A>, op1: Fn<Observable<T>, A>): Piped<A>;
  pipe<A>(op1: Op<T, A>): Observable<A>;
  pipe<_1, _2, A, B = Untyped>(this: UnlessOperator<B>, op1: Fn<Observable<T>, A>, op2: Fn<A, B>): Piped<B>;
  pipe<A, B>(op1: Op<T, A>, op2: Op<A, B>): Observable<B>;
  pipe<_1, _2, A, B, C = Untyped>(this: UnlessOperator<C>, op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>): Piped<C>;
  pipe<A, B, C>(op1: Op<T, A>, op2: Op<A, B>, op3: Op<B, C>): Observable<C>;
  pipe<_1, _2, A, B, C, D = Untyped>(this: UnlessOperator<D>, op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>): Piped<D>;
  pipe<A, B, C, D>(op1: Op<T, A>, op2: Op<A, B>, op3: Op<B, C>, op4: Op<C, D>): Observable<D>;
  pipe<_1, _2, A, B, C, D, E = Untyped>(this: UnlessOperator<E>, op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>): Piped<E>;
  pipe<A, B, C, D, E>(op1: Op<T, A>, op2: Op<A, B>, op3: Op<B, C>, op4: Op<C, D>, op5: Op<D, E>): Observable<E>;
  pipe<_1, _2, A, B, C, D, E, F = Untyped>(this: UnlessOperator<F>, op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>): Piped<F>;
  pipe<A, B, C, D, E, F>(op1: Op<T, A>, op2: Op<A, B>, op3: Op<B, C>, op4: Op<C, D>, op5: Op<D, E>, op6: Op<E, F>): Observable<F>;
  pipe<_1, _2, A, B, C, D, E, F, G = Untyped>(this: UnlessOperator<G>, op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>): Piped<G>;
  pipe<A, B, C, D, E, F, G>(op1: Op<T, A>, op2: Op<A, B>, op3: Op<B, C>, op4: Op<C, D>, op5: Op<D, E>, op6: Op<E, F>, op7: Op<F, G>): Observable<G>;
  pipe<_1, _2, A, B, C, D, E, F, G, H = Untyped>(this: UnlessOperator<H>, op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>): Piped<H>;
  pipe<A, B, C, D, E, F, G, H>(op1: Op<T, A>, op2: Op<A, B>, op3: Op<B, C>, op4: Op<C, D>, op5: Op<D, E>, op6: Op<E, F>, op7: Op<F, G>, op8: Op<G, H>): Observable<H>;
  pipe<_1, _2, A, B, C, D, E, F, G, H, I = Untyped>(this: UnlessOperator<I>, op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>): Piped<I>;
  pipe<A, B, C, D, E, F, G, H, I>(op1: Op<T, A>, op2: Op<A, B>, op3: Op<B, C>, op4: Op<C, D>, op5: Op<D, E>, op6: Op<E, F>, op7: Op<F, G>, op8: Op<G, H>, op9: Op<H, I>): Observable<I>;
  pipe<_1, _2, A, B, C, D, E, F, G, H, I, J = Untyped>(this: UnlessOperator<J>, op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>): Piped<J>;
  pipe<_1, _2, A, B, C, D, E, F, G, H, I, J, K = Untyped>(this: UnlessOperator<K>, op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>): Piped<K>;
  pipe<_1, _2, A, B, C, D, E, F, G, H, I, J, K, L = Untyped>(this: UnlessOperator<L>, op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>): Piped<L>;
  pipe<_1, _2, A, B, C, D, E, F, G, H, I, J, K, L, M = Untyped>(this: UnlessOperator<M>, op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>): Piped<M>;
  pipe<_1, _2, A, B, C, D, E, F, G, H, I, J, K, L, M, N = Untyped>(this: UnlessOperator<N>, op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>, op14: Fn<M, N>): Piped<N>;
  pipe<_1, _2, A, B, C, D, E, F, G, H, I, J, K, L, M, N, O = Untyped>(this: UnlessOperator<O>, op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>, op14: Fn<M, N>, op15: Fn<N, O>): Piped<O>;
  pipe<_1, _2, A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P = Untyped>(this: UnlessOperator<P>, op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>, op14: Fn<M, N>, op15: Fn<N, O>, op16: Fn<O, P>): Piped<P>;
  pipe<_1, _2, A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q = Untyped>(this: UnlessOperator<Q>, op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>, op14: Fn<M, N>, op15: Fn<N, O>, op16: Fn<O, P>, op17: Fn<P, Q>): Piped<Q>;
  pipe<_1, _2, A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R = Untyped>(this: UnlessOperator<R>, op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>, op14: Fn<M, N>, op15: Fn<N, O>, op16: Fn<O, P>, op17: Fn<P, Q>, op18: Fn<Q, R>): Piped<R>;
  pipe<_1, _2, A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, U = Untyped>(this: UnlessOperator<U>, op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>, op14: Fn<M, N>, op15: Fn<N, O>, op16: Fn<O, P>, op17: Fn<P, Q>, op18: Fn<Q, R>, op19: Fn<R, U>): Piped<U>;
  pipe<_1, _2, A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, U, V = Untyped>(this: UnlessOperator<V>, op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>, op14: Fn<M, N>, op15: Fn<N, O>, op16: Fn<O, P>, op17: Fn<P, Q>, op18: Fn<Q, R>, op19: Fn<R, U>, op20: Fn<U, V>): Piped<V>;
  pipe<_1, _2, A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, U, V, W = Untyped>(this: UnlessOperator<W>, op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>, op14: Fn<M, N>, op15: Fn<N, O>, op16: Fn<O, P>, op17: Fn<P, Q>, op18: Fn<Q, R>, op19: Fn<R, U>, op20: Fn<U, V>, op21: Fn<V, W>): Piped<W>;
  pipe<_1, _2, A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, U, V, W, X = Untyped>(this: UnlessOperator<X>, op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>, op14: Fn<M, N>, op15: Fn<N, O>, op16: Fn<O, P>, op17: Fn<P, Q>, op18: Fn<Q, R>, op19: Fn<R, U>, op20: Fn<U, V>, op21: Fn<V, W>, op22: Fn<W, X>): Piped<X>;
  pipe<_1, _2, A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, U, V, W, X, Y = Untyped>(this: UnlessOperator<Y>, op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>, op14: Fn<M, N>, op15: Fn<N, O>, op16: Fn<O, P>, op17: Fn<P, Q>, op18: Fn<Q, R>, op19: Fn<R, U>, op20: Fn<U, V>, op21: Fn<V, W>, op22: Fn<W, X>, op23: Fn<X, Y>): Piped<Y>;
  pipe<_1, _2, A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, U, V, W, X, Y, Z = Untyped>(this: UnlessOperator<Z>, op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>, op14: Fn<M, N>, op15: Fn<N, O>, op16: Fn<O, P>, op17: Fn<P, Q>, op18: Fn<Q, R>, op19: Fn<R, U>, op20: Fn<U, V>, op21: Fn<V, W>, op22: Fn<W, X>, op23: Fn<X, Y>, op24: Fn<Y, Z>): Piped<Z>;
  pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, U, V, W, X, Y, Z>(op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>, op14: Fn<M, N>, op15: Fn<N, O>, op16: Fn<O, P>, op17: Fn<P, Q>, op18: Fn<Q, R>, op19: Fn<R, U>, op20: Fn<U, V>, op21: Fn<V, W>, op22: Fn<W, X>, op23: Fn<X, Y>, op24: Fn<Y, Z>, ...rest: Fn<any, any>[]): Untyped;
}
