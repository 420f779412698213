// The first file of a worker thread.
import { parentPort, workerData, type MessagePort } from 'node:worker_threads';
import type { ConversionSettings } from '../convert-file.js';
import type * as Worker from '../worker.js';
import { chooseLoader } from './choose-loader.js';

async function main(settings: ConversionSettings): Promise<void> {
  const loader = chooseLoader(settings.plugins.length > 0, 'convert');
  const { serve } = (await loader.load('worker')) as typeof Worker;
  await serve(parentPort as MessagePort, settings, () => loader.saveCache());
}

void main(workerData as ConversionSettings);
