// One line for each length of pipeline: TypeScript infers through overloads, but not through a variadic tuple.
import type { Operator, UnaryFunction as Fn } from '../protocol/types.js';
import type { Observable } from './observable.js';

/** What comes of an operator typed `any`, or of more than 24. */
type Untyped = Observable<unknown>;

export interface Pipeable<T> {
  pipe(): Observable<T>;
  /** Applies operators from left to right, and returns what the last one returns. */
  pipe<A = Untyped>(op1: Fn<Observable<T>, A>): A;
  /** For RxJS code that spells out the types of the values. */
  pipe<A>(op1: Operator<T, A>): Observable<A>;
  pipe<A, B = Untyped>(op1: Fn<Observable<T>, A>, op2: Fn<A, B>): B;
  /** For RxJS code that spells out the types of the values. */
  pipe<A, B>(op1: Operator<T, A>, op2: Operator<A, B>): Observable<B>;
  pipe<A, B, C = Untyped>(op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>): C;
  /** For RxJS code that spells out the types of the values. */
  pipe<A, B, C>(op1: Operator<T, A>, op2: Operator<A, B>, op3: Operator<B, C>): Observable<C>;
  pipe<A, B, C, D = Untyped>(op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>): D;
  pipe<A, B, C, D, E = Untyped>(op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>): E;
  pipe<A, B, C, D, E, F = Untyped>(op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>): F;
  pipe<A, B, C, D, E, F, G = Untyped>(op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>): G;
  pipe<A, B, C, D, E, F, G, H = Untyped>(op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>): H;
  pipe<A, B, C, D, E, F, G, H, I = Untyped>(op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>): I;
  pipe<A, B, C, D, E, F, G, H, I, J = Untyped>(op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>): J;
  pipe<A, B, C, D, E, F, G, H, I, J, K = Untyped>(op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>): K;
  pipe<A, B, C, D, E, F, G, H, I, J, K, L = Untyped>(op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>): L;
  pipe<A, B, C, D, E, F, G, H, I, J, K, L, M = Untyped>(op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>): M;
  pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N = Untyped>(op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>, op14: Fn<M, N>): N;
  pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O = Untyped>(op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>, op14: Fn<M, N>, op15: Fn<N, O>): O;
  pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P = Untyped>(op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>, op14: Fn<M, N>, op15: Fn<N, O>, op16: Fn<O, P>): P;
  pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q = Untyped>(op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>, op14: Fn<M, N>, op15: Fn<N, O>, op16: Fn<O, P>, op17: Fn<P, Q>): Q;
  pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R = Untyped>(op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>, op14: Fn<M, N>, op15: Fn<N, O>, op16: Fn<O, P>, op17: Fn<P, Q>, op18: Fn<Q, R>): R;
  pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, U = Untyped>(op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>, op14: Fn<M, N>, op15: Fn<N, O>, op16: Fn<O, P>, op17: Fn<P, Q>, op18: Fn<Q, R>, op19: Fn<R, U>): U;
  pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, U, V = Untyped>(op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>, op14: Fn<M, N>, op15: Fn<N, O>, op16: Fn<O, P>, op17: Fn<P, Q>, op18: Fn<Q, R>, op19: Fn<R, U>, op20: Fn<U, V>): V;
  pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, U, V, W = Untyped>(op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>, op14: Fn<M, N>, op15: Fn<N, O>, op16: Fn<O, P>, op17: Fn<P, Q>, op18: Fn<Q, R>, op19: Fn<R, U>, op20: Fn<U, V>, op21: Fn<V, W>): W;
  pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, U, V, W, X = Untyped>(op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>, op14: Fn<M, N>, op15: Fn<N, O>, op16: Fn<O, P>, op17: Fn<P, Q>, op18: Fn<Q, R>, op19: Fn<R, U>, op20: Fn<U, V>, op21: Fn<V, W>, op22: Fn<W, X>): X;
  pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, U, V, W, X, Y = Untyped>(op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>, op14: Fn<M, N>, op15: Fn<N, O>, op16: Fn<O, P>, op17: Fn<P, Q>, op18: Fn<Q, R>, op19: Fn<R, U>, op20: Fn<U, V>, op21: Fn<V, W>, op22: Fn<W, X>, op23: Fn<X, Y>): Y;
  pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, U, V, W, X, Y, Z = Untyped>(op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>, op14: Fn<M, N>, op15: Fn<N, O>, op16: Fn<O, P>, op17: Fn<P, Q>, op18: Fn<Q, R>, op19: Fn<R, U>, op20: Fn<U, V>, op21: Fn<V, W>, op22: Fn<W, X>, op23: Fn<X, Y>, op24: Fn<Y, Z>): Z;
  pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, U, V, W, X, Y, Z>(op1: Fn<Observable<T>, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>, op14: Fn<M, N>, op15: Fn<N, O>, op16: Fn<O, P>, op17: Fn<P, Q>, op18: Fn<Q, R>, op19: Fn<R, U>, op20: Fn<U, V>, op21: Fn<V, W>, op22: Fn<W, X>, op23: Fn<X, Y>, op24: Fn<Y, Z>, ...rest: Fn<any, any>[]): Untyped;
}

/** The free function `pipe`. */