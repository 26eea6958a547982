import type { Look } from '../../look/Look';

export const RANGE_BASICS: Look = {};
