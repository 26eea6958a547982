// The same tree under a style sheet of 50 KB.
import { theme } from '../../support/theme.js';
import { mount as mountTree } from './qwidgets.jsx';

export { prepare } from './qwidgets.jsx';

const SHEET = theme();

export const mount = (root) => mountTree(root, SHEET);
