// One line for each length of pipeline: TypeScript infers through overloads, but not through a variadic tuple.
import type { Operator, UnaryFunction as Fn } from '../protocol/types.js';
import type { Observable } from './observable.js';

/** What comes of an operator typed `any`, or of more than 24. */
type Untyped = Observable<unknown>;

/**
 * Refuses a pipeline whose result is an operator, as that of `pipe(toArray)` is for want of a call. It is a lookup, and
 * the refusal's key is `any`, since TypeScript then lets a result pass that is still generic.
 */
export type UnlessOperator<R> = { fine: unknown; [refused: number]: 'Call the last operator: toArray(), not toArray' }[
  0 extends 1 & R ? 'fine'
  : [R] extends [never] ? 'fine'
  : [R] extends [(source: infer S) => Observable<any>] ? ([S] extends [Observable<any>] ? any : 'fine')
  : 'fine'
];

export interface Pipeable<T> {
  pipe(): Observable<T>;
  /** Applies operators from left to right, and returns what the last one returns. */
  pipe<A = Untyped>(this: UnlessOperator<A>, op1: Fn<Observable<T>, A>): A;
  /** For RxJS code that spells out the types of the values. */
  pipe<A>(op1: Operator<T, A>): Observable<A>;
  pipe<A, B = Untyped>(this: UnlessOperator<B>, op1: Fn<Observable<T>, A>, op2: Fn<A, B>): B;
  /** For RxJS code that spells out the types of the values. */
  pipe<A, B>(op1: Operator<T, A>, op2: Operator<A, B>): Observable<B>;
  pipe<A, B, C = Untyped>(this: UnlessOperator<C>, op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>): C;
  /** For RxJS code that spells out the types of the values. */
  pipe<A, B, C>(op1: Operator<T, A>, op2: Operator<A, B>, op3: Operator<B, C>): Observable<C>;
  pipe<A, B, C, D = Untyped>(this: UnlessOperator<D>, op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>): D;
  pipe<A, B, C, D, E = Untyped>(this: UnlessOperator<E>, op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>): E;
  pipe<A, B, C, D, E, F = Untyped>(this: UnlessOperator<F>, op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>): F;
  pipe<A, B, C, D, E, F, G = Untyped>(this: UnlessOperator<G>, op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>): G;
  pipe<A, B, C, D, E, F, G, H = Untyped>(this: UnlessOperator<H>, op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>): H;
  pipe<A, B, C, D, E, F, G, H, I = Untyped>(this: UnlessOperator<I>, op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>): I;
  pipe<A, B, C, D, E, F, G, H, I, J = Untyped>(this: UnlessOperator<J>, op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>): J;
  pipe<A, B, C, D, E, F, G, H, I, J, K = Untyped>(this: UnlessOperator<K>, op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>): K;
  pipe<A, B, C, D, E, F, G, H, I, J, K, L = Untyped>(this: UnlessOperator<L>, op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>): L;
  pipe<A, B, C, D, E, F, G, H, I, J, K, L, M = Untyped>(this: UnlessOperator<M>, op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>): M;
  pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N = Untyped>(this: UnlessOperator<N>, op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>, op14: Fn<M, N>): N;
  pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O = Untyped>(this: UnlessOperator<O>, op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>, op14: Fn<M, N>, op15: Fn<N, O>): O;
  pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P = Untyped>(this: UnlessOperator<P>, op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>, op14: Fn<M, N>, op15: Fn<N, O>, op16: Fn<O, P>): P;
  pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q = Untyped>(this: UnlessOperator<Q>, op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>, op14: Fn<M, N>, op15: Fn<N, O>, op16: Fn<O, P>, op17: Fn<P, Q>): Q;
  pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R = Untyped>(this: UnlessOperator<R>, op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>, op14: Fn<M, N>, op15: Fn<N, O>, op16: Fn<O, P>, op17: Fn<P, Q>, op18: Fn<Q, R>): R;
  pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, U = Untyped>(this: UnlessOperator<U>, op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>, op14: Fn<M, N>, op15: Fn<N, O>, op16: Fn<O, P>, op17: Fn<P, Q>, op18: Fn<Q, R>, op19: Fn<R, U>): U;
  pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, U, V = Untyped>(this: UnlessOperator<V>, op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>, op14: Fn<M, N>, op15: Fn<N, O>, op16: Fn<O, P>, op17: Fn<P, Q>, op18: Fn<Q, R>, op19: Fn<R, U>, op20: Fn<U, V>): V;
  pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, U, V, W = Untyped>(this: UnlessOperator<W>, op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>, op14: Fn<M, N>, op15: Fn<N, O>, op16: Fn<O, P>, op17: Fn<P, Q>, op18: Fn<Q, R>, op19: Fn<R, U>, op20: Fn<U, V>, op21: Fn<V, W>): W;
  pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, U, V, W, X = Untyped>(this: UnlessOperator<X>, op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>, op14: Fn<M, N>, op15: Fn<N, O>, op16: Fn<O, P>, op17: Fn<P, Q>, op18: Fn<Q, R>, op19: Fn<R, U>, op20: Fn<U, V>, op21: Fn<V, W>, op22: Fn<W, X>): X;
  pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, U, V, W, X, Y = Untyped>(this: UnlessOperator<Y>, op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>, op14: Fn<M, N>, op15: Fn<N, O>, op16: Fn<O, P>, op17: Fn<P, Q>, op18: Fn<Q, R>, op19: Fn<R, U>, op20: Fn<U, V>, op21: Fn<V, W>, op22: Fn<W, X>, op23: Fn<X, Y>): Y;
  pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, U, V, W, X, Y, Z = Untyped>(this: UnlessOperator<Z>, op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>, op14: Fn<M, N>, op15: Fn<N, O>, op16: Fn<O, P>, op17: Fn<P, Q>, op18: Fn<Q, R>, op19: Fn<R, U>, op20: Fn<U, V>, op21: Fn<V, W>, op22: Fn<W, X>, op23: Fn<X, Y>, op24: Fn<Y, Z>): Z;
  pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, U, V, W, X, Y, Z>(op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>, op14: Fn<M, N>, op15: Fn<N, O>, op16: Fn<O, P>, op17: Fn<P, Q>, op18: Fn<Q, R>, op19: Fn<R, U>, op20: Fn<U, V>, op21: Fn<V, W>, op22: Fn<W, X>, op23: Fn<X, Y>, op24: Fn<Y, Z>, ...rest: Fn<any, any>[]): Untyped;
}

/** The free function `pipe`. */