export { combine, convert, over, tint } from './composite';
export { encodedAddress, freeAddress, linearAddress, weightsAddress } from './layout';
export { filterColumns, filterRows, setFilter } from './lines';
