export {
  qwidgets,
  qwidgets as default,
  type QWidgetsPlugin,
  type QWidgetsPluginOptions,
} from './qwidgets';
