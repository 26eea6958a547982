// Runs a trace of models/record.py on the library.
import { isDeepStrictEqual } from 'node:util';

/** What steps and checks can call besides the library; models/record.py has the twins. */
function vocabulary(core, logs) {
  const { Qt } = core;
  const path = (index) =>
    index.isValid()
      ? `${index.parent().isValid() ? path(index.parent()) : ''}(${index.row()},${index.column()})`
      : 'invalid';
  const paths = (indexes) => [...new Set(indexes.map(path))].sort();

  function cells(model, parent = new core.QModelIndex()) {
    const found = [];
    for (let row = 0; row < model.rowCount(parent); row++) {
      for (let column = 0; column < model.columnCount(parent); column++) {
        const index = model.index(row, column, parent);
        found.push(index, ...cells(model, index));
      }
    }
    return found;
  }

  function describeSignal(source, name, args) {
    if (name === 'selectionChanged') {
      const [on, off] = args.slice(0, 2).map((selection) => paths(selection.indexes()));
      const [added, removed] = [
        on.filter((p) => !off.includes(p)),
        off.filter((p) => !on.includes(p)),
      ];
      return added.length + removed.length
        ? [`${name}([${added.join(' ')}], [${removed.join(' ')}])`]
        : [];
    }
    const shown = name.startsWith('layout') ? [] : name === 'dataChanged' ? args.slice(0, 2) : args;
    const text = `${name}(${shown.map((arg) => (typeof arg === 'number' ? arg : path(arg))).join(', ')})`;
    return [name.startsWith('rows') ? `${text} with rowCount ${source.rowCount(args[0])}` : text];
  }

  return {
    path,
    paths,
    item(display, user) {
      const item = new core.QStandardItem();
      item.setData(display, Qt.DisplayRole);
      item.setData(user, Qt.UserRole);
      return item;
    },
    // A role without data may be null or undefined.
    dump: (model) =>
      cells(model).map((index) => {
        const roles = Object.entries({
          display: Qt.DisplayRole,
          user: Qt.UserRole,
          check: Qt.CheckStateRole,
        });
        const values = roles
          .map(([name, role]) => [name, model.data(index, role)])
          .filter(([, value]) => value != null);
        return (
          path(index) + values.map(([name, value]) => ` ${name}=${JSON.stringify(value)}`).join('')
        );
      }),
    toSource: (proxy) => cells(proxy).map((i) => `${path(i)} -> ${path(proxy.mapToSource(i))}`),
    fromSource(proxy) {
      const shown = (index) =>
        !index.isValid() || (shown(index.parent()) && proxy.mapFromSource(index).isValid());
      const reachable = cells(proxy.sourceModel()).filter((i) => shown(i.parent()));
      return reachable.map((i) => `${path(i)} -> ${path(proxy.mapFromSource(i))}`);
    },
    where: (index) =>
      index.isValid() ? `${path(index)} ${JSON.stringify(index.data() ?? null)}` : 'invalid',
    isSelected: (selection, model) =>
      paths(cells(model).filter((index) => selection.isSelected(index))),
    watch(source, names) {
      const log = [];
      logs.push(log);
      for (const name of names.split(' ')) {
        if (!source[name]) throw new Error(`there is no signal ${name}`);
        source[name].connect((...args) => log.push(...describeSignal(source, name, args)));
      }
      return () => [...log];
    },
  };
}

const compiled = new Map();
function evaluate(code, scope) {
  if (!compiled.has(code)) compiled.set(code, new Function('scope', `with (scope) return ${code}`));
  return compiled.get(code)(scope);
}

/** The first difference from Qt, if there is one. */
export function replay(core, trace) {
  const logs = [];
  const scope = { ...core, ...vocabulary(core, logs) };
  for (const [at, step] of trace.steps.entries()) {
    let what = 'the last step';
    try {
      for (const log of logs) log.length = 0;
      const result = evaluate(step.code, scope);
      if (step.name) scope[step.name] = result;
      if ('returns' in step && result !== step.returns)
        return { trace, at, what, expected: step.returns, actual: result };
      for (const [check, expected] of Object.entries(step.checks)) {
        what = check;
        const actual = evaluate(check, scope);
        if (!isDeepStrictEqual(actual, expected)) return { trace, at, what, expected, actual };
      }
    } catch (error) {
      return { trace, at, what, error };
    }
  }
  return undefined;
}
