import type { Look } from '../../look/Look';

export const CONTAINER_BASICS: Look = {};
