import type { QDateTimeEditHandle } from '../../widgets/inputs/dateTime/dateTimeProps';
import type { QLineEditHandle } from '../../widgets/inputs/lineEditProps';
import type { Adapter } from './Adapter';

export const lineEdit: Adapter = (node, form) => {
  // A browser's field always lets its selection be dragged.
  node.property('dragEnabled', 'boolean');
  const position = node.property('cursorPosition', 'number');
  if (position !== undefined)
    form.objects.whenMounted(node, (edit: QLineEditHandle) => edit.setCursorPosition(position));
  return {};
};

export const dateTimeEdit: Adapter = (node, form) => {
  const section = node.property('currentSection', 'number');
  if (section)
    form.objects.whenMounted(node, (edit: QDateTimeEditHandle) => edit.setSelectedSection(section));
  // Designer writes the index of that section too.
  if (section !== undefined) node.property('currentSectionIndex');
  return {};
};

export const textEdit: Adapter = (node) => {
  // Designer writes the same text in both forms.
  if (node.remaining().some(({ name }) => name === 'html')) node.property('markdown');
  // Only an editor with a document pastes formats.
  node.property('acceptRichText', 'boolean');
  // Qt 5's name.
  const tabStopDistance = node.property('tabStopWidth', 'number');
  return tabStopDistance === undefined ? {} : { tabStopDistance };
};

/** While the slider tracks, its position is its value. */
export const slider: Adapter = (node) => {
  const [value, position] = [
    node.property('value', 'number'),
    node.property('sliderPosition', 'number'),
  ];
  const tracking = node.property('tracking', 'boolean');
  return { tracking, defaultValue: tracking === false ? value : (position ?? value) };
};
