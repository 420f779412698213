import fc from 'fast-check';

// The same cases on every run. Set GRAFPORT_SEED to explore others.
fc.configureGlobal({ seed: Number(process.env.GRAFPORT_SEED ?? 1995) });
