import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';

/** A folder to run commands in. They are asynchronous, because the registry that they call is in this process. */
export class Folder {
  constructor(path, env) {
    mkdirSync(path, { recursive: true });
    this.path = path;
    this.env = env;
  }

  at(...names) {
    return join(this.path, ...names);
  }

  readJson(...names) {
    return JSON.parse(readFileSync(this.at(...names), 'utf8'));
  }

  /** Returns the standard output; a failure throws with all that the command printed. */
  async run(command, ...args) {
    const options = { cwd: this.path, env: this.env, maxBuffer: Infinity, timeout: 15 * 60_000 };
    try {
      return (await promisify(execFile)(command, args, options)).stdout.trim();
    } catch (error) {
      throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
    }
  }
}
