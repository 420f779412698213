export { corpusFiles, hasCorpus, readCorpusFile, readCorpusJson } from './corpus.js';
export { errorOf, rejectionOf } from './errors.js';
export { seededRandom } from './random.js';
