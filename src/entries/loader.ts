export { default, raw, type QWidgetsLoaderOptions } from '../plugin/loader';
