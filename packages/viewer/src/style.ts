/** The shadow root's style sheet. Its widths are the element's own, not the window's. */
export const STYLE = `
:host { display: block; height: 480px; contain: content; container-type: inline-size; }
:host([hidden]), [hidden], .bare .control { display: none !important; }
* { box-sizing: border-box; }
h2, p, dl, dd, ul { margin: 0; padding: 0; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }

.frame {
  --surface: #f8f9fb; --paper: #fff; --raised: #fff; --text: #1a2130; --muted: #5b6577; --border: #d8dde6;
  --accent: #2457d6; --on-accent: #fff; --mark: #c2410c; --warning: #8a5a00; --danger: #b42323; --size: 32px;
  display: grid; height: 100%;
  grid-template: 'toolbar toolbar' auto 'stage side' minmax(0, 1fr) 'tabs side' auto / minmax(0, 1fr) auto;
  background: var(--surface); color: var(--text); color-scheme: light; accent-color: var(--accent);
  font: 14px/1.4 system-ui, sans-serif; text-align: left; direction: ltr;
}
.frame.dark {
  --surface: #1a1e26; --paper: #20252e; --raised: #262c37; --text: #e6e9ef; --muted: #9ba5b7; --border: #394150;
  --accent: #8fb1ff; --on-accent: #0d1526; --mark: #ffa45c; --warning: #f0c05a; --danger: #ff9b9b;
  color-scheme: dark;
}

button, select, input:not([type=checkbox]) {
  min-width: 0; min-height: var(--size); padding: 4px 8px; border: 1px solid var(--border); border-radius: 6px;
  background: var(--raised); color: inherit; font: inherit;
}
button { flex: none; padding-inline: 12px; cursor: pointer; }
button:disabled { opacity: 0.4; cursor: default; }
button.icon {
  position: relative; display: inline-flex; align-items: center; justify-content: center; gap: 6px;
  min-width: var(--size); padding: 0; border: 0; background: none;
}
.icon svg { flex: none; width: 18px; fill: none; stroke: currentColor; stroke-width: 1.5; stroke-linecap: round; stroke-linejoin: round; }
.label { display: none; }
@media (hover: hover) { button:hover:enabled:not(.primary) { background: color-mix(in srgb, var(--text) 8%, transparent); } }
.frame button:enabled:is([aria-pressed=true], [aria-expanded=true], [aria-current]) {
  background: color-mix(in srgb, var(--accent) 14%, transparent); color: var(--accent);
}
button.primary { flex: 1; border-color: var(--accent); background: var(--accent); color: var(--on-accent); font-weight: 600; }
button.primary:focus-visible, input[type=checkbox]:focus-visible { outline-offset: 2px; }
progress { width: 100%; }
.row { display: flex; align-items: center; gap: 6px; }
.row input { flex: 1; }
.stack { display: grid; grid-template-columns: minmax(0, 1fr); gap: 8px; }
.field, .facts { display: grid; grid-template-columns: minmax(0, 2fr) minmax(0, 3fr); gap: 4px 12px; }
.field { align-items: center; }
.field input[type=checkbox] { justify-self: start; margin-inline: 0; }
.facts { font-variant-numeric: tabular-nums; white-space: pre-line; }
::placeholder, dt, small, .hint, .field > span { color: var(--muted); }
.hint { white-space: pre-line; }
.error { color: var(--danger); }
.warnings { padding-left: 18px; color: var(--warning); }
.card { position: absolute; border: 1px solid var(--border); border-radius: 8px; background: var(--raised); box-shadow: 0 2px 10px #0002; }

.toolbar { grid-area: toolbar; display: flex; gap: 2px; padding: 5px 6px; border-bottom: 1px solid var(--border); overflow-x: auto; }
.toolbar .group { margin-left: 14px; }
.toolbar .last-group { margin-left: auto; }
.badge { min-width: 16px; padding: 0 4px; border-radius: 8px; background: var(--warning); color: var(--paper); font-size: 11px; font-weight: 700; line-height: 16px; }

.stage { grid-area: stage; position: relative; overflow: hidden; background: var(--paper); }
canvas, .overlay { position: absolute; inset: 0; width: 100%; height: 100%; }
canvas { cursor: grab; touch-action: none; }
canvas:active { cursor: grabbing; }
canvas.measuring { cursor: crosshair; }
canvas:focus-visible + .crosshair { position: absolute; inset: calc(50% - 24px); border: 1px dashed var(--accent); border-radius: 50%; pointer-events: none; }
.overlay { fill: none; stroke: var(--mark); stroke-width: 1.75; pointer-events: none; }
.overlay text { fill: var(--mark); stroke: var(--paper); stroke-width: 5; stroke-linejoin: round; paint-order: stroke; font-weight: 600; }
.busy { position: absolute; top: 0; height: 8px; visibility: hidden; }
canvas[aria-busy=true] ~ .busy { visibility: visible; transition: visibility 0s 0.4s; }
.zoom { right: 10px; bottom: 10px; display: grid; }
.scale-bar {
  position: absolute; bottom: 12px; left: 12px; border-bottom: 2px solid; font-size: 12px; text-align: center;
  background: color-mix(in srgb, var(--paper) 85%, transparent); white-space: nowrap; pointer-events: none;
}
.readout { top: 10px; left: 10px; max-width: min(320px, 100% - 20px); padding: 8px 12px; overflow-wrap: anywhere; pointer-events: none; }
.readout:empty, .bare .readout { opacity: 0; }
.readout .facts { grid-template-columns: max-content auto; }
.notice {
  inset: 16px 16px auto; display: grid; grid-template-columns: minmax(0, 1fr) auto; align-items: center; gap: 16px;
  max-width: 460px; max-height: calc(100% - 32px); margin: auto; padding: 12px 16px; overflow: auto; overflow-wrap: anywhere;
}
/* A file that opens at once shows no card. */
.notice:has(.waiting) { animation: 0s 0.2s backwards unseen; }
@keyframes unseen { from { opacity: 0; } }

.tabs { grid-area: tabs; display: flex; border-top: 1px solid var(--border); overflow-x: auto; }
.tabs button { max-width: 220px; border: 0; border-radius: 0; background: none; color: var(--muted); overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.tabs [aria-selected=true] { background: var(--paper); box-shadow: inset 0 -2px var(--accent); color: var(--text); font-weight: 600; }

.side { grid-area: side; display: flex; flex-direction: column; width: 290px; min-height: 0; border-left: 1px solid var(--border); overflow-wrap: anywhere; }
.side header { display: flex; align-items: center; justify-content: space-between; padding: 4px 6px 4px 12px; }
h2 { font-size: 14px; outline: 0 !important; }
.content { flex: 1; min-height: 0; padding: 0 12px; overflow-y: auto; scroll-padding-bottom: 64px; }
.content > .stack { padding-bottom: 12px; }
.layers, .matches { list-style: none; }
.layers li, .layers label { display: flex; align-items: center; gap: 8px; }
.layers label { flex: 1; min-width: 0; min-height: var(--size); cursor: pointer; }
.layers input { flex: none; margin: 0 0 0 2px; }
.layers button { color: var(--muted); }
.layers label span, .matches button > * { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.swatch { flex: none; width: 12px; height: 12px; border: 1px solid var(--muted); border-radius: 3px; background: var(--text); }
.matches button { display: grid; width: 100%; padding-inline: 8px; border: 0; background: none; text-align: left; }
details { padding-top: 8px; border-top: 1px solid var(--border); }
summary { font-weight: 600; cursor: pointer; }
details[open] summary { margin-bottom: 8px; }
.actions { position: sticky; bottom: 0; padding: 8px 0; background: var(--surface); }
.print { position: absolute; width: 1px; height: 1px; border: 0; opacity: 0; }

@container (min-width: 720px) {
  .toolbar button.icon { padding: 0 10px; }
  .toolbar .label { display: inline; }
}
@container (max-width: 719px) {
  .toolbar .badge { position: absolute; top: 0; right: 0; }
}
@container (max-width: 600px) {
  .frame { grid-template: 'toolbar' auto 'stage' minmax(0, 1fr) 'tabs' auto 'side' fit-content(45%) / minmax(0, 1fr); }
  .side { width: auto; border-top: 1px solid var(--border); border-left: 0; }
  .zoom { grid-auto-flow: column; }
  .toolbar { justify-content: space-between; gap: 0; }
  .toolbar :is(.group, .last-group) { margin: 0; }
}
@media (pointer: coarse) {
  .frame { --size: 40px; }
  select, input:not([type=checkbox]) { font-size: 16px; }
}
`;
