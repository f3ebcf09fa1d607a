// What the panel needs beyond an inspector's snapshots.
import { expected } from '@weirx/core/engine';
import type { Counter } from './graph/tap.js';
import { inspections } from './inspect.js';
import type { Inspector, Warning } from './types.js';
import { previewOf } from './views/preview.js';

export interface ValuePreview {
  /** Rises with each value, across all stages. */
  serial: number;
  /** By `performance.now()`. */
  time: number;
  text: string;
}

export interface PanelFeed {
  /** All warnings so far, oldest first, whether or not `onWarning` took them. */
  warnings(): readonly Warning[];
  /** The last values that a stage of the latest snapshot has emitted since the feed was opened, oldest first. */
  recent(stageId: string): ValuePreview[];
  /** Whether the inspector has been stopped. */
  readonly stopped: boolean;
  /** Stops taking previews, and drops those that it has. */
  close(): void;
}

const previewsKept = 16;

export function openFeed(inspector: Inspector): PanelFeed {
  const inspection = inspections.get(inspector);
  if (!inspection) throw expected('showPanel', 'inspector', 'the result of inspect()', inspector);
  const { tracker, snapshots, warner } = inspection;
  let previews = new WeakMap<Counter, ValuePreview[]>();
  let serial = 0;

  const stopRecording = tracker.addRecorder((counter, value) => {
    if (inspection.stopped) return;
    const kept = previews.get(counter) ?? [];
    if (kept.length === 0) previews.set(counter, kept);
    if (kept.push({ serial: ++serial, time: performance.now(), text: previewOf(value) }) > previewsKept)
      kept.shift();
  });

  return {
    warnings: () => warner.given,
    recent: (stageId) =>
      snapshots
        .countersOf(stageId)
        .flatMap((counter) => previews.get(counter) ?? [])
        .sort((a, b) => a.serial - b.serial)
        .slice(-previewsKept),
    get stopped() {
      return inspection.stopped;
    },
    close() {
      stopRecording();
      previews = new WeakMap();
    },
  };
}
