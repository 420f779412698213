import { button, element } from '../elements.js';
import './editor.css';
import { Editor } from './editor.js';
import { followKeys } from './keyboard.js';
import { openFile, panel } from './panel.js';
import { followPointers } from './pointer.js';
import { sample } from './sketch.js';
import { Stage } from './stage.js';

const HINT = 'Drag the curve anywhere, its round tangent handles or its square control points.';

/** Builds the curve editor inside `root`. */
export function mount(root: HTMLElement): void {
  const editor = new Editor(sample('Wave'));
  const stage = new Stage(editor);
  followPointers(editor, stage);
  followKeys(editor, stage, root);

  const undo = button('Undo', () => editor.undo());
  const redo = button('Redo', () => editor.redo());
  const zoomOut = Object.assign(
    button('−', () => stage.zoom(1 / 1.5)),
    { ariaLabel: 'Zoom out' },
  );
  const zoomIn = Object.assign(
    button('+', () => stage.zoom(1.5)),
    { ariaLabel: 'Zoom in' },
  );
  const fit = button('Fit', () => stage.fit());
  const tools = element('div', { className: 'row stage-tools' }, undo, redo, element('span'), zoomOut, zoomIn, fit);
  const status = element('p', { role: 'status' });
  editor.watch(() => {
    undo.disabled = !editor.history.canUndo;
    redo.disabled = !editor.history.canRedo;
    const { text, isError } = editor.notice;
    status.className = `stage-status ${isError ? 'error' : 'hint'}`;
    // A screen reader would repeat text that is set again.
    if (status.textContent !== (text || HINT)) status.textContent = text || HINT;
  });

  root.addEventListener('dragover', (event) => event.preventDefault());
  root.addEventListener('drop', (event) => {
    event.preventDefault();
    const file = event.dataTransfer?.files[0];
    if (file) void openFile(editor, file);
  });
  const stageBox = element('div', { className: 'stage' }, tools, stage.svg, status);
  root.append(element('div', { className: 'workspace curve-editor' }, stageBox, panel(editor)));
}
