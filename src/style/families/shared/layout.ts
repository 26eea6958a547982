import type { Family } from '../../familyTables';

/** Goes with the last of the handlers in style/families. */
export const LAYOUT_FAMILY: Family = {};
