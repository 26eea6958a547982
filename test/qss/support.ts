import { QFont, QPalette, QSize } from 'react-qwidgets/core';
import { matchRules } from '../../src/qss/match';
import { cachedSheet } from '../../src/qss/parse';
import { Pseudo } from '../../src/qss/pseudoStates';

export const environment = {
  palette: new QPalette(),
  font: new QFont(),
  resolveUrl: (url) => url,
  imageSize: (url) => (url === 'small.png' ? new QSize(6, 4) : undefined),
};

export const widget = (classes, { sheet = undefined, application = undefined, ...rest } = {}) => ({
  classNames: [...classes.split(' '), 'QWidget'],
  objectName: '',
  properties: {},
  parent: undefined,
  sheet: sheet && cachedSheet(sheet),
  applicationSheet: application && cachedSheet(application),
  ...rest,
});

export const ruleOf = (description, part = '', states = Pseudo.enabled) =>
  matchRules(description, environment).rule(part, states);

/** The rule of a widget whose own sheet is `sheet`. */
export const ruleFor = (sheet, classes = 'Plain', part = '') =>
  ruleOf(widget(classes, { sheet }), part);
