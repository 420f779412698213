import { parentPort, workerData } from 'node:worker_threads';
import { convertFile, type ConversionSettings } from './convert-file.js';
import { useFonts } from './fonts/use-fonts.js';
import { loadRegistry } from './load-plugins.js';

const settings = workerData as ConversionSettings;
const registry = await loadRegistry(settings.plugins);
await useFonts(registry, settings.fonts);

parentPort?.on('message', (input: string) => {
  void convertFile(input, settings, registry).then((outcome) => parentPort?.postMessage(outcome));
});
