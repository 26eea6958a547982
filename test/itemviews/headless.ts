// Views without a page, for holding them against the many cases of a probe.
import { readFileSync } from 'node:fs';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { QAbstractItemView, QStandardItem, QStandardItemModel, Qt } from 'react-qwidgets';
import { vi } from 'vitest';
import { ItemView } from '../../src/itemviews/view/ItemView';

/** What a probe recorded, such as `itemviews/gestures`. */
export const recorded = (name) =>
  JSON.parse(readFileSync(new URL(`../probes/${name}.json`, import.meta.url), 'utf8'));

const rendered = new Map();

/** A view that has been rendered once, and so has a widget, a style and its default options. */
function templateOf(View) {
  if (!rendered.has(View)) {
    const configure = vi.spyOn(ItemView.prototype, 'configure');
    renderToString(createElement(View));
    rendered.set(View, configure.mock.contexts[0]);
    configure.mockRestore();
  }
  return rendered.get(View);
}

const headersOf = (view) => view.headers ?? (view.header ? [view.header] : []);

/** The state behind a view component, connected to its model. */
export function headless(View, props, [width, height] = [500, 300]) {
  const template = templateOf(View);
  const view = new template.constructor();
  headersOf(template).forEach(({ look, options }, at) => {
    headersOf(view)[at].setLook(look);
    headersOf(view)[at].configure(options);
  });
  view.configure({ ...template.options, ...props }, template.host);
  view.connect();
  view.setViewportSize(width, height);
  view.sizeIsMeasured();
  return view;
}

export const modeNamed = (name) => QAbstractItemView[`${name}Selection`];

/** The flags for a name such as `Control+Shift`. */
export const modifiersNamed = (names) =>
  names.split('+').reduce((flags, name) => flags | Qt[`${name}Modifier`], 0);

/** The cases of a recording in which `play` gives another answer than Qt, except those that match `ownWays`. */
export function differences(cases, play, ownWays = []) {
  return Object.entries(cases).flatMap(([name, answers]) =>
    Object.entries(answers).flatMap(([steps, qt]) => {
      if (ownWays.some((way) => way.test(`${name}: ${steps}`))) return [];
      const ours = play(name.split(' '), steps);
      return ours === qt ? [] : `${name}: ${steps} gives "${ours}", and in Qt "${qt}"`;
    }),
  );
}

export function listOf(texts) {
  const model = new QStandardItemModel();
  for (const text of texts) model.appendRow(new QStandardItem(text));
  return model;
}
