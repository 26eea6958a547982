export { useArrayModel } from './useArrayModel';
export { useInstance } from './useInstance';
export { useItemData, useModelValue } from './useModelValue';
export { useCurrentIndex, useSelectedIndexes, useSelectedRows } from './useSelection';
export { useSignal, useSignalValue, type AnySignal } from './useSignal';
