import { reportError } from '@weirx/core/engine';
import type { Hot } from '../graph/hot.js';
import type { Root, Stage } from '../graph/stage.js';
import type { Tap } from '../graph/tap.js';
import type { Tracker, Watcher } from '../graph/tracker.js';
import { background, beforeExit } from '../host.js';
import { siteOf } from '../places/place.js';
import { draft } from '../places/site.js';
import type { InspectOptions, Warning } from '../types.js';
import { backlogMessage, mostAllowedIn } from './backlog.js';
import { Leaks } from './leaks.js';
import { checkForLoss } from './lost.js';
import { Stalls } from './stalls.js';
import type { Warn } from './warn.js';

/** Code that is generated at run time has no end of places. */
const mostWarnings = 10_000;
const unknownSite = '<unknown>:0';

/** Gives one inspector's warnings, each once for a place. */
export class Warner implements Watcher {
  readonly given: Warning[] = [];
  /** The kinds and places that have been warned of: as compiled, which is quick to tell, and as written. */
  private readonly _places = new Set<string>();
  private readonly _stalls: Stalls;
  private readonly _leaks: Leaks;
  private readonly _forgetExit: () => void;
  private readonly _inBackground = background();
  private _cancelRound: (() => void) | null = null;
  private _stopped = false;

  /** Stages and roots up to the serial `_since` are older than the inspector. */
  constructor(
    private readonly _tracker: Tracker,
    private readonly _since: number,
    private readonly _settings: Required<InspectOptions>,
  ) {
    this._stalls = new Stalls(_tracker, _settings.stallAfter, this._warn);
    this._leaks = new Leaks(_settings, this._warn);
    this._forgetExit = beforeExit(() => this._stalls.checkAtExit());
  }

  stop(): void {
    this._stopped = true;
    this._cancelRound?.();
    this._forgetExit();
    this._leaks.clear();
  }

  opened(root: Root): void {
    if (!root.feeds && root.serial > this._since) this._leaks.count(root);
  }

  abandoned(connection: Root): void {
    if (connection.serial > this._since) this._leaks.count(connection);
  }

  closed(root: Root): void {
    this._leaks.discount(root);
  }

  queued(owner: Stage | Root, size: number, limit: number): void {
    const { backlogAfter } = this._settings;
    const most = mostAllowedIn(limit, backlogAfter);
    if (size > most) this._warn('backlog', owner, () => backlogMessage(owner, most));
  }

  joined(member: Tap, hot: Hot, kept: boolean): void {
    if (hot.connection) this._leaks.discount(hot.connection);
    if (!kept) checkForLoss(member, hot, this._tracker.waits, this._warn);
  }

  branched(stage: Stage): void {
    if (stage.children.size > this._settings.leakAfter) this.cut(stage);
  }

  cut(stage: Stage): void {
    this._leaks.suspect(stage);
    this._planRound();
  }

  parked(): void {
    this._planRound();
  }

  /** The timer runs only while there is something to watch, so that a test's fake clock can run out of timers. */
  private _planRound(): void {
    const { stallAfter } = this._settings;
    if (this._cancelRound || this._stopped || stallAfter === Infinity) return;
    const round = (): void => {
      this._cancelRound = null;
      const goesOn = [this._stalls.check(), this._leaks.check(this._tracker.graph.now())];
      if (goesOn.includes(true)) this._planRound();
    };
    this._cancelRound = this._inBackground(round, Math.min(stallAfter / 8, 500));
  }

  private readonly _warn: Warn = (kind, { name, place, serial }, message) => {
    if (serial <= this._since || !this._isFirst(`${kind} in ${place.key || name}`)) return;
    const { written, isFinal } = draft(
      (): Warning => ({ kind, site: siteOf(place) ?? unknownSite, message: message() }),
      ({ site, message }, correct) => this._give({ kind, site: correct(site), message: correct(message) }),
    );
    if (isFinal) this._give(written);
  };

  private _isFirst(key: string): boolean {
    if (this._stopped || this._places.has(key) || this._places.size >= mostWarnings) return false;
    this._places.add(key);
    return true;
  }

  private _give(warning: Warning): void {
    if (warning.site !== unknownSite && !this._isFirst(`${warning.kind} at ${warning.site}`)) return;
    this.given.push({ ...warning });
    const { onWarning } = this._settings;
    try {
      this._tracker.aside(() => onWarning(warning));
    } catch (error) {
      // It is no error of the pipeline that happens to be running.
      reportError(error);
    }
  }
}
