import { fileFormats, listOptions, type ListedOption } from '@grafport/formats';
import { Command, CommanderError, Option } from 'commander';
import type { Registry } from 'grafport';
import manifest from '../package.json' with { type: 'json' };
import { convert, type ConvertFlags } from './convert-command.js';
import { addOffSwitches } from './declared-flags.js';
import { EXIT } from './exit-status.js';
import { addInputFlags, parseCount } from './flags.js';
import { info, type InfoFlags } from './info-command.js';
import { loadRegistry } from './load-plugins.js';
import { listPlugins, type PluginsFlags } from './plugins-command.js';
import { isAllWritten, StandardOutputError, writeStandardError, writeStandardOutput } from './standard-output.js';
import { refuseSwallowedFlags } from './swallowed-flags.js';
import { printMessage } from './terminal.js';
import { UsageError } from './usage-error.js';

const INPUTS = 'files, folders (not those inside them), patterns such as *.dxf, or - for standard input';

const LENGTHS = 'A <length> may have a unit, such as 0.2mm or 1/8in.\nA bare number is in';

const EXAMPLES = `
Examples:
  grafport convert part.dxf -o part.png --dpi 300    true to scale, 300 pixels to the inch
  grafport convert parts/*.dxf -o previews/          many files at once, 1600 pixels each
  grafport info part.dxf --join 0.01                 size, colours, and each layer’s cut length
  grafport plugins --plugin ./my-format.js           what is built in, and what a plugin adds

Exit status: 0 for success, 1 if an input failed, 2 for wrong usage.`;

/** Runs one command line, and returns its exit status. */
export async function run(args: string[]): Promise<number> {
  let status = EXIT.success;
  try {
    const registry = await loadRegistry(pluginsIn(args));
    const program = createProgram(registry, args, (result) => (status = EXIT[result]));
    refuseSwallowedFlags(program, args, process.env);
    await program.parseAsync(args, { from: 'user' });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.wrongUsage;
    if (!(error instanceof UsageError || error instanceof StandardOutputError)) throw error;
    printMessage(`error: ${error.message}`);
    return error instanceof UsageError ? EXIT.wrongUsage : EXIT.failedInput;
  }
}

/** Spares Node the clearing of its heap. A signal that has waited for the event loop still gets its turn. */
export function exitSoon(): void {
  if (!isAllWritten()) return;
  if (process.listenerCount('SIGINT') > 0) setImmediate(exitSoon);
  else process.exit();
}

function pluginFlag(): Option {
  return new Option('--plugin <module>', 'add a plugin: a file, a package’s folder or its name (repeatable)').argParser(
    (specifier, earlier: string[] = []) => [...earlier, specifier],
  );
}

/** Plugins add flags, so they are picked out before the rest of the command line can be understood. */
function pluginsIn(args: string[]): string[] {
  const scanner = new Command().addOption(pluginFlag()).exitOverride();
  scanner.parseOptions(args);
  return scanner.opts<{ plugin?: string[] }>().plugin ?? [];
}

function changesWhatInfoSays({ stage, kind }: ListedOption): boolean {
  return stage === 'read' || (kind === 'drawing' && stage !== 'convert' && stage !== 'page');
}

function createProgram(
  registry: Registry,
  args: readonly string[],
  conclude: (result: keyof typeof EXIT) => void,
): Command {
  const formats = registry.list(fileFormats);
  const readable = formats.filter((format) => format.read);
  const writable = formats.filter((format) => format.write);
  const options = listOptions({ registry });
  // The flags of a command that will not run are a waste of time, unless a plugin's must be checked.
  const optionsUnless = (command: string) =>
    args[0] === command && !args.some((word) => word.startsWith('--plugin')) ? [] : options;
  const idsOf = (list: { id: string }[]) => list.map(({ id }) => id).join(', ');

  const [reads, writes] = [`Reads: ${idsOf(readable)}`, `Writes: ${idsOf(writable)}`];

  const program = new Command('grafport')
    .description('Converts drawings and images, exactly and true to scale.')
    .configureOutput({ writeOut: writeStandardOutput, writeErr: writeStandardError })
    .version(manifest.version)
    .addOption(pluginFlag())
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError('(--help shows the usage)')
    .addHelpText('after', `\n${reads}\n${writes}\n${EXAMPLES}`)
    .exitOverride();

  const convertCommand = program
    .command('convert')
    .alias('render')
    .summary('convert files to another format')
    .description('Converts files to another format. With no size given, a drawing’s long side becomes 1600 pixels.')
    .argument('<input...>', INPUTS)
    .requiredOption('-o, --output <path>', 'a file, a folder for several inputs, or - for standard output')
    .option('--to <format>', 'the format to write (default: by the output’s extension; png into a folder)')
    .option('--strict', 'fail, and write nothing, where there is a warning')
    .option('--jobs <count>', 'files to convert at once (default: one for each core)', parseCount)
    .addHelpText('after', `\n${LENGTHS} the output’s unit.\n\n${reads}\n${writes}\n${EXAMPLES}`);
  const convertSettings = addInputFlags(convertCommand, optionsUnless('info'));
  addOffSwitches(convertCommand, optionsUnless('info'), writable);
  convertCommand.action(async (inputs: string[]) => {
    conclude(await convert(inputs, convertCommand.optsWithGlobals<ConvertFlags>(), convertSettings(), registry));
  });

  const infoCommand = program
    .command('info')
    .description('Describes files, after the steps that the flags ask for: size, colours and each layer’s line work.')
    .summary('describe files: size, colours, and each layer’s length and paths')
    .argument('<input...>', INPUTS)
    .option('--json', 'print JSON')
    .option('--strict', 'fail where there is a warning')
    .addHelpText('after', `\n${LENGTHS} the drawing’s unit.\n\n${reads}`);
  const infoSettings = addInputFlags(infoCommand, optionsUnless('convert'), changesWhatInfoSays);
  infoCommand.action(async (inputs: string[]) =>
    conclude(
      (await info(inputs, infoCommand.optsWithGlobals<InfoFlags>(), infoSettings(), registry))
        ? 'success'
        : 'failedInput',
    ),
  );

  program
    .command('plugins')
    .description('list every format, step, converter and type, and the plugin that added it')
    .option('--json', 'print JSON')
    .action((flags: PluginsFlags) => listPlugins(flags, registry));

  return program;
}
