import { parentPort, workerData } from 'node:worker_threads';
import { createDefaultRegistry } from 'grafport';
import { convertFile, type ConversionSettings } from './convert-file.js';

const settings = workerData as ConversionSettings;
const registry = createDefaultRegistry();

parentPort?.on('message', (input: string) => {
  void convertFile(input, settings, registry).then((outcome) => parentPort?.postMessage(outcome));
});
