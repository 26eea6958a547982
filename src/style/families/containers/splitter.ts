import type { Family } from '../../familyTables';

export const SPLITTER_FAMILY: Family = {};
