export type { QWidgetsPluginOptions } from './options';
export { qwidgets, qwidgets as default, type QWidgetsPlugin } from './qwidgets';
