export type Direction = 'up' | 'down' | 'left' | 'right';

/** Our own outlines, in percent of the whole box. */
export const TICK = '20% 47%,32% 41%,44% 66%,67% 17%,79% 23%,50% 84%,38% 84%';
export const CLASSIC_TICK = '23% 46%,36% 46%,50% 62%,80% 28%,85% 31%,85% 54%,50% 88%,23% 62%';
export const TRIANGLES: Record<Direction, string> = {
  up: '0 100%,50% 0,100% 100%',
  down: '0 0,50% 100%,100% 0',
  left: '100% 0,0 50%,100% 100%',
  right: '0 0,100% 50%,0 100%',
};
