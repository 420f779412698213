/** Signs of technical drawings that the built-in faces lack, and what looks like them. */
export const LOOK_ALIKES: Readonly<Record<string, string | undefined>> = {
  '⌀': 'Ø',
  '∅': 'Ø',
  '⋅': '·',
  '∗': '*',
  '∼': '~',
};
