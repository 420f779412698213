import type { MessagePort } from 'node:worker_threads';
import { convertFile, type ConversionSettings } from './convert-file.js';
import { useFonts } from './fonts/use-fonts.js';
import { loadRegistry } from './load-plugins.js';

/** Converts each input that arrives at the port, and answers with the shares that are done and then its outcome. */
export async function serve(port: MessagePort, settings: ConversionSettings, afterEach?: () => void): Promise<void> {
  const registry = await loadRegistry(settings.plugins);
  await useFonts(registry, settings.fonts);
  port.on('message', async (input: string) => {
    const outcome = await convertFile(input, settings, registry, (share) => port.postMessage(share));
    afterEach?.();
    port.postMessage(outcome);
  });
}
