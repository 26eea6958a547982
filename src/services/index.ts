export { QTranslator } from './translator/QTranslator';
