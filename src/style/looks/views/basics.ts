import type { Look } from '../../look/Look';

export const VIEW_BASICS: Look = {};
