import { lineHeight } from './edges.js';

export const styles: string = `
:host {
  /* Only this outranks a page's own rules for the host. */
  all: initial !important;
  position: fixed !important;
  z-index: 2147483647 !important;
  direction: ltr !important;
}
.dashboard, .badge {
  color-scheme: light dark;
  --card: light-dark(#fff, #14212a);
  --well: light-dark(#f1f5f6, #0e1a21);
  --edge: light-dark(#d3dde2, #2d4250);
  --ink: light-dark(#14262f, #e4eef2);
  --soft: light-dark(#566b76, #94aab6);
  --accent: light-dark(#0b7285, #4fd1e0);
  --warm: light-dark(#b4480b, #ffa066);
  --wrong: light-dark(#c0262d, #ff8f8f);
  --mono: ui-monospace, 'SF Mono', Menlo, Consolas, monospace;
  position: fixed;
  background: var(--card);
  color: var(--ink);
  font: 13px/1.3 system-ui, sans-serif;
  box-shadow: 0 0 24px #0003;
}
* { box-sizing: border-box; margin: 0; padding: 0; min-width: 0; }
ul, ol { list-style: none; }
b { font-weight: 600; }
small { display: block; color: var(--soft); font-size: 11.5px; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }
button, input {
  padding: 4px 10px;
  border: 1px solid var(--edge);
  border-radius: 7px;
  background: var(--card);
  color: var(--ink);
  font: inherit;
}
button { cursor: pointer; }
button:focus-visible { outline-offset: 1px; }
button[aria-pressed=true] { background: var(--accent); color: var(--card); }
.link { padding: 0; border: 0; background: none; color: var(--accent); font-weight: 600; text-decoration: underline; }
.tag {
  padding: 1px 7px;
  border-radius: 9px;
  background: color-mix(in srgb, currentColor 12%, transparent);
  color: var(--warm);
  font-size: 11.5px;
  font-weight: 600;
}
.tag.wrong { color: var(--wrong); }
.count { color: var(--accent); font-weight: 600; }
.tag:empty, .count:empty, .note:empty, .empty p:empty, .warnings:empty { padding: 0; border: 0; }
.badge { right: 12px; bottom: 12px; padding: 7px 14px; border-radius: 18px; font-weight: 600; }

.dashboard {
  inset: auto 0 0;
  display: grid;
  grid-template: auto minmax(0, 1fr) auto / clamp(200px, 24%, 300px) minmax(0, 1fr);
  height: min(max(50vh, 420px), 75vh);
  border-top: 2px solid var(--accent);
}
header {
  grid-column: 1 / -1;
  display: flex;
  align-items: center;
  gap: 10px;
  padding: 6px 12px;
  border-bottom: 1px solid var(--edge);
}
h2 { font-size: 14px; }
h2, header button { flex: none; }
.summary { flex: 1; color: var(--soft); }

.pipelines { display: grid; grid-template-rows: auto auto minmax(0, 1fr); border-right: 1px solid var(--edge); background: var(--well); }
.pipelines input { margin: 8px; }
.empty p { padding: 4px 10px; color: var(--soft); overflow-wrap: anywhere; }
.empty button { margin: 4px 8px; }
.pipelines ul, .graph, .warnings { overflow: auto; overscroll-behavior: contain; }
.pipelines li { padding: 6px 10px; border-left: 3px solid transparent; cursor: pointer; }
.pipelines li[aria-selected=true] { border-color: var(--accent); background: color-mix(in srgb, var(--accent) 12%, transparent); }
.pipelines li p, .stage p { display: flex; align-items: baseline; gap: 6px; }
.pipelines li p { flex-wrap: wrap; row-gap: 0; }
.pipelines .tag { margin-left: auto; }
.tag, .count { flex: none; }
li b, li small, .figures p { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }

.stage { padding-left: var(--indent); }
.note { padding: 14px; color: var(--soft); }
.graph { container-type: inline-size; }
.drawing { position: relative; }
.drawing li {
  display: grid;
  grid-template-columns: minmax(190px, 5fr) minmax(200px, 5fr) 104px minmax(90px, 5fr);
  align-items: center;
  gap: 8px;
  height: ${lineHeight}px;
  font-variant-numeric: tabular-nums;
}
.drawing li:nth-child(even) { background: color-mix(in srgb, var(--well) 60%, transparent); }
.drawing li.warned { background: color-mix(in srgb, var(--wrong) 9%, transparent); }
li.warned b { color: var(--wrong); }
li.ended b, li.ended .figures { color: var(--soft); }
li.paused .figures small { color: var(--warm); font-weight: 600; }
.queue { font-size: 11.5px; font-weight: 600; }
.queue:not(:empty)::after {
  content: '';
  display: block;
  height: 6px;
  margin-top: 3px;
  border-radius: 3px;
  background: linear-gradient(to right, var(--warm) var(--full), var(--edge) 0);
}
svg { position: absolute; top: 0; left: 0; width: 100%; height: 100%; pointer-events: none; stroke: currentColor; stroke-width: 2; fill: var(--card); }
path { fill: none; }
rect { fill: currentColor; }
svg .flowing { color: var(--accent); }
svg .paused { color: var(--warm); }
svg .ended { color: var(--edge); }
path.paused { stroke-dasharray: 4 4; }

.lane { overflow: hidden; mask-image: linear-gradient(to right, transparent, #000 24px); }
.lane > div { display: flex; justify-content: flex-end; padding-right: 6px; font: 11.5px/22px var(--mono); }
.marble {
  flex: none;
  margin-left: 3px;
  padding: 0 6.5px;
  border-radius: 11px;
  background: light-dark(oklch(88% 0.08 var(--hue)), oklch(42% 0.09 var(--hue)));
  white-space: pre;
}

.warnings { grid-column: 1 / -1; max-height: min(120px, 22vh); border-top: 1px solid var(--edge); }
.warnings p { padding: 7px 12px; line-height: 1.45; overflow-wrap: anywhere; }

@container (max-width: 620px) {
  .drawing li {
    grid-template: ${lineHeight}px 26px / minmax(0, 1fr) minmax(0, 1fr);
    gap: 0 8px;
    height: auto;
  }
  .queue { margin-left: var(--indent); }
}
@media (max-width: 640px) {
  .dashboard { grid-template: auto minmax(min-content, 1fr) minmax(0, 2fr) auto / minmax(0, 1fr); height: 85vh; }
  header { flex-wrap: wrap; gap: 2px 10px; }
  h2 { flex: 1; }
  .summary { order: 1; flex-basis: 100%; }
  .pipelines { grid-template-rows: auto auto 1fr; border-right: 0; border-bottom: 1px solid var(--edge); }
  .pipelines ul:not(:empty) { contain: size; min-height: 68px; }
  .pipelines input { margin: 4px 8px; }
  .warnings { max-height: 16vh; }
}
`;
