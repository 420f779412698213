export { blurColumns, blurRows, setBoxes, setWeights } from './blur';
export { combine, over, tint } from './composite';
export { encodedAddress, freeAddress, linearAddress, weightsAddress } from './layout';
