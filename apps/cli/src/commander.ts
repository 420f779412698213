import { createRequire } from 'node:module';
import type * as Commander from 'commander';

// Commander is CommonJS. To import it, Node would first start a parser to find its exports, at a cost to every run.
export const { Command, CommanderError, InvalidArgumentError, Option } = createRequire(import.meta.url)(
  'commander',
) as typeof Commander;

export type Command = Commander.Command;
export type Option = Commander.Option;
