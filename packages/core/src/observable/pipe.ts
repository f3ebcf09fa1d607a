// One line for each length of pipeline, as in pipe-signatures.ts.
import type { UnaryFunction as Fn } from '../protocol/types.js';

/** Joins operators, or any functions of one argument, into one that applies them from left to right. */
export function pipe(): <S>(value: S) => S;
export function pipe<S, A>(op1: Fn<S, A>): Fn<S, A>;
export function pipe<S, A, B>(op1: Fn<S, A>, op2: Fn<A, B>): Fn<S, B>;
export function pipe<S, A, B, C>(op1: Fn<S, A>, op2: Fn<A, B>, op3: Fn<B, C>): Fn<S, C>;
export function pipe<S, A, B, C, D>(op1: Fn<S, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>): Fn<S, D>;
export function pipe<S, A, B, C, D, E>(op1: Fn<S, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>): Fn<S, E>;
export function pipe<S, A, B, C, D, E, F>(op1: Fn<S, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>): Fn<S, F>;
export function pipe<S, A, B, C, D, E, F, G>(op1: Fn<S, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>): Fn<S, G>;
export function pipe<S, A, B, C, D, E, F, G, H>(op1: Fn<S, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>): Fn<S, H>;
export function pipe<S, A, B, C, D, E, F, G, H, I>(op1: Fn<S, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>): Fn<S, I>;
export function pipe<S, A, B, C, D, E, F, G, H, I, J>(op1: Fn<S, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>): Fn<S, J>;
export function pipe<S, A, B, C, D, E, F, G, H, I, J, K>(op1: Fn<S, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>): Fn<S, K>;
export function pipe<S, A, B, C, D, E, F, G, H, I, J, K, L>(op1: Fn<S, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>): Fn<S, L>;
export function pipe<S, A, B, C, D, E, F, G, H, I, J, K, L, M>(op1: Fn<S, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>): Fn<S, M>;
export function pipe<S, A, B, C, D, E, F, G, H, I, J, K, L, M, N>(op1: Fn<S, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>, op14: Fn<M, N>): Fn<S, N>;
export function pipe<S, A, B, C, D, E, F, G, H, I, J, K, L, M, N, O>(op1: Fn<S, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>, op14: Fn<M, N>, op15: Fn<N, O>): Fn<S, O>;
export function pipe<S, A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P>(op1: Fn<S, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>, op14: Fn<M, N>, op15: Fn<N, O>, op16: Fn<O, P>): Fn<S, P>;
export function pipe<S, A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q>(op1: Fn<S, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>, op14: Fn<M, N>, op15: Fn<N, O>, op16: Fn<O, P>, op17: Fn<P, Q>): Fn<S, Q>;
export function pipe<S, A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R>(op1: Fn<S, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>, op14: Fn<M, N>, op15: Fn<N, O>, op16: Fn<O, P>, op17: Fn<P, Q>, op18: Fn<Q, R>): Fn<S, R>;
export function pipe<S, A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, U>(op1: Fn<S, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>, op14: Fn<M, N>, op15: Fn<N, O>, op16: Fn<O, P>, op17: Fn<P, Q>, op18: Fn<Q, R>, op19: Fn<R, U>): Fn<S, U>;
export function pipe<S, A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, U, V>(op1: Fn<S, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>, op14: Fn<M, N>, op15: Fn<N, O>, op16: Fn<O, P>, op17: Fn<P, Q>, op18: Fn<Q, R>, op19: Fn<R, U>, op20: Fn<U, V>): Fn<S, V>;
export function pipe<S, A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, U, V, W>(op1: Fn<S, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>, op14: Fn<M, N>, op15: Fn<N, O>, op16: Fn<O, P>, op17: Fn<P, Q>, op18: Fn<Q, R>, op19: Fn<R, U>, op20: Fn<U, V>, op21: Fn<V, W>): Fn<S, W>;
export function pipe<S, A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, U, V, W, X>(op1: Fn<S, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>, op14: Fn<M, N>, op15: Fn<N, O>, op16: Fn<O, P>, op17: Fn<P, Q>, op18: Fn<Q, R>, op19: Fn<R, U>, op20: Fn<U, V>, op21: Fn<V, W>, op22: Fn<W, X>): Fn<S, X>;
export function pipe<S, A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, U, V, W, X, Y>(op1: Fn<S, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>, op14: Fn<M, N>, op15: Fn<N, O>, op16: Fn<O, P>, op17: Fn<P, Q>, op18: Fn<Q, R>, op19: Fn<R, U>, op20: Fn<U, V>, op21: Fn<V, W>, op22: Fn<W, X>, op23: Fn<X, Y>): Fn<S, Y>;
export function pipe<S, A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, U, V, W, X, Y, Z>(op1: Fn<S, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>, op14: Fn<M, N>, op15: Fn<N, O>, op16: Fn<O, P>, op17: Fn<P, Q>, op18: Fn<Q, R>, op19: Fn<R, U>, op20: Fn<U, V>, op21: Fn<V, W>, op22: Fn<W, X>, op23: Fn<X, Y>, op24: Fn<Y, Z>): Fn<S, Z>;
export function pipe<S, A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, U, V, W, X, Y, Z>(op1: Fn<S, A>, op2: Fn<A, B>, op3: Fn<B, C>, op4: Fn<C, D>, op5: Fn<D, E>, op6: Fn<E, F>, op7: Fn<F, G>, op8: Fn<G, H>, op9: Fn<H, I>, op10: Fn<I, J>, op11: Fn<J, K>, op12: Fn<K, L>, op13: Fn<L, M>, op14: Fn<M, N>, op15: Fn<N, O>, op16: Fn<O, P>, op17: Fn<P, Q>, op18: Fn<Q, R>, op19: Fn<R, U>, op20: Fn<U, V>, op21: Fn<V, W>, op22: Fn<W, X>, op23: Fn<X, Y>, op24: Fn<Y, Z>, ...rest: Fn<any, any>[]): Fn<S, unknown>;
export function pipe(...functions: Fn<any, any>[]): any {
  if (functions.length < 2) return functions[0] ?? identity;
  return (input: unknown) => functions.reduce((value, apply) => apply(value), input);
}

/** Returns its argument. */
export function identity<T>(value: T): T {
  return value;
}

/** Does nothing. */
export function noop(): void {}
