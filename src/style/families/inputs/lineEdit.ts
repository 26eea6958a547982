import type { Family } from '../../familyTables';

export const LINE_EDIT_FAMILY: Family = {};
