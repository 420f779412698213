// Shared by Grafport's own packages, which are released together. Not part of the public API.
export { imageToStore, soundProfile } from './image-to-store.js';
