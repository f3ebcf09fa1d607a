import type { NotificationClass } from '../classes/notification.js';

export * from '../classes/notification.js';

/** @deprecated Use plain `{ kind, value, error }` objects. */
export declare class Notification<T> extends NotificationClass<T> {}
