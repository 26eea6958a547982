import type { Look } from '../../look/Look';

export const BAR_BASICS: Look = {};
