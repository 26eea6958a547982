export { useArrayModel } from './useArrayModel';
export { useItemData, useModelValue } from './useModelValue';
export { useCurrentIndex, useSelectedIndexes, useSelectedRows } from './useSelection';
export { useSignal, useSignalValue, type AnySignal } from './useSignal';
