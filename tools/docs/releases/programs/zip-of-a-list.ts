// The first release took a selector with rest parameters after a list of streams.
import * as java from '@weirx/ports/rxjava';
import * as swift from '@weirx/ports/rxswift';

const javaList = [java.Observable.just(1), java.Observable.just(2)];
export const javaCounts = java.Observable.zip(javaList, (...values) => values.length);

const swiftList = [swift.Observable.just(1), swift.Observable.just(2)];
export const swiftCounts = swift.Observable.zip(swiftList, (...values) => values.length);
