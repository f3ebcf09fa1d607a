import { ErrorCode, ProtocolError, type RequestFrame, type SetupFrame } from '../links/frames.js';
import { after } from '../links/host-tasks.js';
import type { Link } from '../links/link.js';
import type { Settings } from '../options.js';
import { Connection } from './connection.js';
import { IncomingCall } from './incoming-call.js';

/** The end of a connection that answers calls. */
export class Server extends Connection {
  /** Calls that have come while the link was congested. Their answers would only pile up. */
  private readonly _deferred = new Map<number, () => void>();
  private _stopSetupTimer: (() => void) | undefined;

  constructor(
    link: Link,
    settings: Settings,
    private readonly _service: Record<string, unknown>,
  ) {
    super(link, settings);
    const { setupTimeout } = settings;
    this._stopSetupTimer = after(setupTimeout, () =>
      this.close(`no SETUP came within ${setupTimeout} ms (setupTimeout)`, ErrorCode.InvalidSetup),
    );
    this.lifetime.add(this._stopSetupTimer);
    link.start(this);
  }

  override remove(id: number): boolean {
    this._deferred.delete(id);
    return super.remove(id);
  }

  override drained(): void {
    this._startDeferred();
    super.drained();
  }

  protected setUp({ lifetime }: SetupFrame): void {
    if (!this._stopSetupTimer) return;
    this._stopSetupTimer();
    this._stopSetupTimer = undefined;
    this.keepAlive(Math.min(lifetime, this.settings.keepalive ?? Infinity));
  }

  protected requested(request: RequestFrame): void {
    const { id, route, mode } = request;
    if (id % 2 === 0) throw new ProtocolError(`a client's streams have odd ids, got ${id}`);
    const refuse = (code: number, reason: string): void => {
      if (mode !== 'forget') this.refuse(id, code, reason);
    };
    const { maxStreams } = this.settings;
    if (this.calls.size >= maxStreams)
      return refuse(
        ErrorCode.Rejected,
        `${route}: ${maxStreams} streams are open on this connection (maxStreams)`,
      );
    const service = this._service;
    const method = route !== 'constructor' && Object.hasOwn(service, route) && service[route];
    if (typeof method !== 'function')
      return refuse(ErrorCode.Invalid, `the service has no method ${JSON.stringify(route)}`);
    const call = new IncomingCall(this, request);
    this.calls.set(id, call);
    this._deferred.set(id, () => call.start(method.bind(service), request));
    this._startDeferred();
  }

  private _startDeferred(): void {
    for (const [id, start] of this._deferred) {
      if (this.link.congested) return;
      this._deferred.delete(id);
      start();
    }
  }
}
