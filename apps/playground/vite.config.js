import { defineConfig } from 'vite';

export default defineConfig({
  // Relative addresses, so that the site works from any folder of any host.
  base: './',
  // Readers and writers load on demand, which a classic worker cannot do.
  worker: { format: 'es' },
  build: { target: 'es2022' },
});
