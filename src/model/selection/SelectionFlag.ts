import { SUBTRACT, TOGGLE, UNION, type Operation } from './region';

// QItemSelectionModel's flags, for the modules that it imports.
export const CLEAR = 1;
export const SELECT = 2;
export const DESELECT = 4;
export const TOGGLE_FLAG = 8;
export const CURRENT = 16;
export const ROWS = 32;
export const COLUMNS = 64;

export function operationOf(command: number): Operation | undefined {
  if (command & DESELECT) return SUBTRACT;
  if (command & TOGGLE_FLAG) return TOGGLE;
  return command & SELECT ? UNION : undefined;
}
