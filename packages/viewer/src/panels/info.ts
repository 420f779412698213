import type { Unit } from '@grafport/core';
import { html, labelled } from '../dom.js';
import { fileSize } from '../numbers.js';
import { factList, warningList } from './lists.js';
import type { Panel, PanelContext } from './panel.js';

const UNIT_NAMES: Partial<Record<Unit, string>> = {
  mm: 'Millimetres',
  cm: 'Centimetres',
  m: 'Metres',
  in: 'Inches',
  ft: 'Feet',
  pt: 'Points',
  px: 'Pixels',
};

/** The file's facts and warnings, and the choice of its unit. */
export function infoPanel({ file }: PanelContext): Panel {
  const { ownUnit, kind, format } = file.summary;
  const own = html('option', { value: '' }, ownUnit ? `As in the file (${ownUnit})` : 'None in the file');
  const others = Object.entries(UNIT_NAMES).map(([value, name]) => html('option', { value }, name));
  const unit = html('select', { value: file.unit ?? '' }, own, ...others);
  unit.onchange = () => void file.setUnit((unit.value || undefined) as Unit | undefined);
  const unitField = Object.assign(labelled('Unit', unit), { hidden: kind !== 'drawing' });
  const [facts, warnings] = [html('div'), html('div')];

  function refresh(): void {
    const type = `${format.toUpperCase()}, ${fileSize(file.file.size)}`;
    facts.replaceChildren(factList([['File', file.file.name], ['Type', type], ...file.summary.facts]));
    warnings.replaceChildren(warningList(file.summary.warnings));
    // A layout is measured on its paper.
    unit.disabled = file.summary.layout !== undefined;
  }
  refresh();
  return { element: html('div', { className: 'stack' }, facts, unitField, warnings), refresh };
}
