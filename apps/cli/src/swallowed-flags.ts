import type { Command } from 'commander';
import { UsageError } from './usage-error.js';

/** npm takes these for the beginnings of its own settings. */
const COMPLETED_BY_NPM: Readonly<Record<string, string>> = { '--view': 'viewer' };

/**
 * Without the `--` after `npm start`, which PowerShell drops, npm keeps every flag and passes on only the other words.
 * It leaves a variable for each flag, but not which word was its value, so the command line cannot be put together again.
 */
export function refuseSwallowedFlags(program: Command, args: readonly string[], env: NodeJS.ProcessEnv): void {
  if (!env.npm_lifecycle_script?.endsWith('tooling/scripts/start.js') || args.some((word) => /^-./.test(word))) return;
  const command = program.commands.find((other) => [other.name(), ...other.aliases()].includes(args[0]));
  const swallowed = [...(command?.options ?? []), ...program.options]
    .flatMap(({ short, long }) => [short ?? [], long ?? []].flat())
    .filter((flag) => env[`npm_config_${COMPLETED_BY_NPM[flag] ?? flag.replace(/^-+/, '').replaceAll('-', '_')}`]);
  if (swallowed.length === 0) return;
  throw new UsageError(
    `npm kept ${swallowed.join(', ')} for itself, because no -- came after "npm start". ` +
      `PowerShell drops a bare --, so put it in quotes: npm start '--' ${command?.name() ?? 'convert'} …`,
  );
}
