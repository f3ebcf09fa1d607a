// One face on the hosts' ways to post a message.
import type { EndpointKind, NodePortLike, ProcessLike, WebPortLike } from '../endpoints.js';
import type { LinkOwner } from '../links/link.js';

export interface Port {
  /** Whether the host says when the other side has gone. */
  readonly seesDeath: boolean;
  /** Whether it can be closed with no event, while both sides live on. A browser's `MessagePort` can. */
  readonly closesSilently?: boolean;
  /** Throws if the message cannot be cloned. */
  post(message: object, transferables: readonly object[]): void;
  /** Returns the function that stops listening. */
  listen(receive: (message: any) => void, lost: LinkOwner['lost']): () => void;
}

type Listeners = Record<string, (event: any) => void>;

const unreadable = 'a message could not be read';

export function portOf(kind: EndpointKind, endpoint: any): Port {
  return kind === 'process'
    ? processPort(endpoint)
    : kind === 'node port'
      ? nodePort(endpoint)
      : webPort(endpoint);
}

function listenTo(emitter: Pick<NodePortLike, 'on' | 'off'>, listeners: Listeners): () => void {
  for (const [event, listener] of Object.entries(listeners)) emitter.on(event, listener);
  return () => Object.entries(listeners).forEach(([event, listener]) => emitter.off(event, listener));
}

function nodePort(port: NodePortLike & { threadId?: number }): Port {
  return {
    seesDeath: true,
    post: (message, transferables) => port.postMessage(message, transferables),
    listen(message, lost) {
      let crash: unknown;
      if (port.threadId === -1) queueMicrotask(() => lost('the worker has exited'));
      return listenTo(port, {
        message,
        messageerror: (error) => lost(unreadable, error),
        close: () => lost('the port has closed'),
        // Its last messages come between these two.
        error: (error) => (crash = error),
        exit: (code) => lost(`the worker has exited with the code ${code}`, crash),
      });
    },
  };
}

function webPort(port: WebPortLike & { start?(): void }): Port {
  const emitter = { on: port.addEventListener.bind(port), off: port.removeEventListener.bind(port) };
  return {
    seesDeath: false,
    closesSilently: 'start' in port,
    post: (message, transferables) => port.postMessage(message, transferables),
    listen(receive, lost) {
      let isStarting = 'terminate' in port;
      const stop = listenTo(emitter, {
        message: ({ data }) => {
          isStarting = false;
          receive(data);
        },
        messageerror: () => lost(unreadable),
        close: () => lost('the port has closed'),
        // A worker that throws later lives on.
        error: ({ message = 'its script could not be loaded' }) => {
          if (isStarting) lost(`the worker has failed to start: ${message}`);
        },
      });
      port.start?.();
      return stop;
    },
  };
}

/** `fork` sends JSON unless told otherwise, so a message is cloned here, and crosses as text. */
function processPort(child: ProcessLike): Port {
  // Through `globalThis`, or a bundler might add polyfills to a page.
  const { serialize, deserialize } = globalThis.process.getBuiltinModule('node:v8');
  return {
    seesDeath: true,
    post(message) {
      const weirxClone = serialize(message).toString('base64');
      // With no callback, a channel that has just closed would raise an error. Its `disconnect` says the same.
      if (child.connected) child.send!({ weirxClone }, () => {});
    },
    listen(receive, lost) {
      const disconnect = (): void => lost('the other process has exited or disconnected');
      if (!child.connected) queueMicrotask(disconnect);
      return listenTo(child, {
        message: (message) => {
          if (typeof message?.weirxClone !== 'string') return;
          let clone: unknown;
          try {
            clone = deserialize(globalThis.Buffer.from(message.weirxClone, 'base64'));
          } catch (error) {
            return lost(unreadable, error);
          }
          receive(clone);
        },
        disconnect,
        error: (error) => lost('the other process has failed', error),
      });
    },
  };
}
