// Writes forms as Designer does.
export const property = (name, type, value, extra = '') =>
  `<property name="${name}" ${extra}><${type}>${value}</${type}></property>`;
export const text = (value) => property('text', 'string', value);
export const fields = (values) =>
  Object.entries(values)
    .map(([tag, value]) => `<${tag}>${value}</${tag}>`)
    .join('');
export const geometry = (x, y, width, height) =>
  property('geometry', 'rect', fields({ x, y, width, height }));
export const widget = (type, name, ...body) =>
  `<widget class="${type}" name="${name}">${body.join('\n')}</widget>`;
export const button = (name, ...body) => widget('QPushButton', name, text(name), ...body);
export const layout = (type, name, items, ...body) =>
  `<layout class="${type}" name="${name}">${body.join('')}${items.map((item) => (item.startsWith('<item') ? item : `<item>${item}</item>`)).join('\n')}</layout>`;
export const column = (...items) => layout('QVBoxLayout', 'column', items);
export const ui = (top, ...sections) =>
  `<ui version="4.0"><class>Form</class>\n${top}\n${sections.join('\n')}</ui>`;
export const form = (body, ...sections) =>
  ui(widget('QWidget', 'Form', geometry(0, 0, 300, 200), body), ...sections);
export const connections = (...all) =>
  `<connections>${all.map(([sender, signal, receiver, slot]) => `<connection>${fields({ sender, signal, receiver, slot })}</connection>`).join('\n')}</connections>`;
export const promoted = (name, base, more = '') =>
  `<customwidgets><customwidget>${fields({ class: name, extends: base })}${more}</customwidget></customwidgets>`;
