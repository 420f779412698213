import { setUpEverything } from './set-up.js';

await setUpEverything();
