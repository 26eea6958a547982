import { QIcon } from '../../entries/core';

const icon = (data: string): QIcon => QIcon.fromPathData(data);

export const ICONS = /* @__PURE__ */ (() => ({
  sideBySide: icon('M1 2h14v12H1zM2.5 3.5v9h4.75v-9zM8.75 3.5v9h4.75v-9z'),
  wrap: icon(
    'M1 2h14v1.5H1zM1 11.5h4V13H1zM1 6.5h10.75a3.25 3.25 0 0 1 0 6.5H10v2l-3.5-2.75L10 9.5v2h1.75a1.75 1.75 0 0 0 0-3.5H1z',
  ),
  unfoldUp: icon('M8 2l4 4.5H8.75V11h-1.5V6.5H4zM2 13h12v1.5H2z'),
  unfoldDown: icon('M8 14l-4-4.5h3.25V5h1.5v4.5H12zM2 1.5h12V3H2z'),
  unfoldAll: icon(
    'M8 .5L11.5 4H8.75v2h-1.5V4H4.5zM8 15.5L4.5 12h2.75v-2h1.5v2h2.75zM2 7.25h12v1.5H2z',
  ),
}))();
