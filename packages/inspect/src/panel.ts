import { background } from './host.js';
import { badge } from './panel/badge.js';
import { dashboard } from './panel/dashboard.js';
import { type Face, refreshEvery } from './panel/face.js';
import { createOverlay } from './panel/overlay.js';
import type { Inspector } from './types.js';

/** A panel that is on the page. */
export interface Panel {
  /** Takes it off the page, and drops its previews of values. The inspector goes on. */
  close(): void;
}

/**
 * Lays a live view of an inspector's pipelines and warnings over the page.
 *
 * Alt+Shift+W moves the focus into it, and Escape folds it into a badge.
 */
export function showPanel(inspector: Inspector): Panel {
  if (typeof document === 'undefined')
    throw new Error('showPanel: there is no page to draw on; print inspector.report() instead');
  let face: Face = dashboard(inspector, hide);
  let isOpen = true;
  let cancelRefresh: () => void;
  const inBackground = background();
  const root = createOverlay();
  const listeners = new AbortController();
  const { signal } = listeners;

  function turnTo(next: Face): void {
    face.close();
    face = next;
    root.replaceChildren(face.element);
    face.refresh();
    face.focus();
  }

  function show(): void {
    if (isOpen) return face.focus();
    isOpen = true;
    turnTo(dashboard(inspector, hide));
  }

  function hide(): void {
    if (!isOpen) return;
    isOpen = false;
    turnTo(badge(inspector, show));
  }

  function onKey(event: KeyboardEvent): void {
    if (event.key === 'Escape' && event.target === root.host) hide();
    else if (event.code === 'KeyW' && event.altKey && event.shiftKey) show();
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  function refresh(): void {
    cancelRefresh = inBackground(refresh, refreshEvery);
    face.refresh();
  }

  root.append(face.element);
  refresh();
  addEventListener('keydown', onKey, { capture: true, signal });
  return {
    close() {
      cancelRefresh();
      listeners.abort();
      face.close();
      root.host.remove();
    },
  };
}
