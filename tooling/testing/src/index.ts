export { corpusFiles, hasCorpus, readCorpusFile, readCorpusJson } from './corpus.js';
export { damagedCopies } from './damage.js';
export { errorOf, rejectionOf } from './errors.js';
export { shareOfWrongPixels } from './pictures.js';
export { seededRandom } from './random.js';
