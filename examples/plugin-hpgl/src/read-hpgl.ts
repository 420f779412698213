import { GrafportError, type Drawing, type FormatContext } from 'grafport';
import { CommandScanner, decode } from './commands.js';
import { VirtualPlotter } from './virtual-plotter.js';

/** Every plot has one of these. */
const BASIC = new Set(['IN', 'DF', 'SP', 'PU', 'PD', 'PA', 'PR']);
const SNIFFED_BYTES = 1024;

/** HP-GL has no signature, so this asks for nothing but commands, some of them basic. */
export function sniffHpgl(bytes: Uint8Array): boolean {
  const head = decode(bytes.subarray(0, SNIFFED_BYTES));
  const names = Array.from(
    new CommandScanner(head.slice(0, head.lastIndexOf(';') + 1 || undefined)),
    ({ name }) => name,
  );
  return /[;\d]/.test(head) && !names.includes('') && names.some((name) => BASIC.has(name));
}

/** Reads a plot as a drawing in millimetres, with a layer for each pen. */
export function readHpgl(bytes: Uint8Array, context: FormatContext): Drawing {
  const plotter = new VirtualPlotter(context);
  let isHpgl = false;
  for (const command of new CommandScanner(decode(bytes))) {
    context.signal?.throwIfAborted();
    if (command.name) plotter.obey(command);
    else context.warn('Characters that are no command are skipped');
    // Any prose has "in" and "pa" in it, but not with numbers.
    isHpgl ||= (BASIC.has(command.name) && command.numbers.length > 0) || /^7?[:<=>]/.test(command.text);
  }
  if (!isHpgl && !sniffHpgl(bytes)) throw new GrafportError('corrupt', 'This is not HP-GL: nothing in it moves a pen');
  return plotter.finish();
}
