// Runs each module that is named, in its own folder, and prints as JSON what each logged and threw.
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { format } from 'node:util';

const outcomes = [];
for (const file of process.argv.slice(2)) {
  const outcome = { printed: [] };
  console.log = (...values) => outcome.printed.push(format(...values));
  process.chdir(dirname(file));
  await import(pathToFileURL(file).href).catch((error) => (outcome.error = error.stack));
  outcomes.push(outcome);
}
process.stdout.write(JSON.stringify(outcomes));
