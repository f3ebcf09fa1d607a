// In a bundle, weirx's frames and the user's have the same file, and only the functions' names tell them apart.
import * as core from '@weirx/core';
import type { Frame } from '@weirx/core/engine';

/** What makes or subscribes a stream in the packages that this one does not depend on, and among the methods. */
const others = `
  Subject BehaviorSubject ReplaySubject AsyncSubject AnonymousSubject asObservable ConnectableObservable cache connect
  connectable multicast publish publishBehavior publishLast publishReplay refCount share shareReplay fromCoroutine ajax
  webSocket WebSocketSubject combineAll concatMapTo empty exhaust flatMap mapTo mergeMapTo never pairs pluck repeatWhen
  retryWhen switchMapTo timeoutWith subscribe forEach toPromise state computed hold useValue useSuspenseValue`;

const entrances = new Set([...Object.keys(core), ...others.trim().split(/\s+/)]);
entrances.delete('pipe');

/** A method or a static function of a dialect, or of the engine's own streams. */
const method = /^_?(Observable|Connectable|Function)\$?\d*\.(?!_|lift\b|pipe\b|<)|Symbol\.asyncIterator/;
/** Beyond these, a frame of weirx's belongs to another call. */
const boundary = /\btraced[A-Z]|\bpipe\b|\b_?Subscriber\$?\d*\./;
/** Where a running operator makes a stream for itself: from a promise or an array, or as a group, a window, a twin or a share's subject. */
const forItself = /\b_?(toStream|openGroup|makeSubject|twin|Windows\$?\d*\.(open|_emit))\$?\d*$/;
/** No more of weirx's frames than this lie between two that are known by name. */
export const longestGap = 4;

/** How many of the first frames are weirx's: up to the outermost function that a user can call. 0 if none is known. */
export function bundledDepth(frames: readonly Frame[]): number {
  let depth = 0;
  let internal = false;
  for (let index = 0; index < frames.length && index <= depth + longestGap; index++) {
    const { name, file } = frames[index];
    if (boundary.test(name)) break;
    const bare = /_?([a-z]+)\$?\d*( \[as .*)?$/i.exec(name)?.[1] ?? '';
    if (!file || !(entrances.has(bare) || forItself.test(name) || method.test(name))) continue;
    internal = forItself.test(name);
    depth = index + 1;
  }
  return internal ? 0 : depth;
}
