import type { Look } from '../../look/Look';

export const FIELD_BASICS: Look = {};
