export { AsyncSubject } from './async-subject.js';
export { BehaviorSubject } from './behavior-subject.js';
export { ReplaySubject } from './replay-subject.js';
export { ObjectUnsubscribedError, Subject, type SubjectOptions } from './subject.js';
