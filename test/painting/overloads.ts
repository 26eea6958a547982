// Replays the calls that test/probes/overloads.py generates from PyQt's stubs.
import * as library from 'react-qwidgets';

/** Qt's overloads that are a compile error here, and throw. */
export const REFUSED = new RegExp(
  [
    /^QPalette\(\w+\.?\w*, \w+\.?\w*, /,
    /^QTransform\(([^,]+,){8}/,
    /^QRadialGradient\((pointF(, [^,]+){3}|\d[^,]*(, [^,]+){5})$/,
    /^marginsF?\.plus\(rect/,
    /\.toImage\(\)/,
    /^(turned|grown)\.times\(\d/,
    /^metricsF?\.(size|boundingRect)\(.*'Some text', \d/,
  ]
    .map(({ source }) => source)
    .join('|'),
);

/** A style has the number of a colour, so only the types can refuse these. */
export const REFUSED_BY_TYPE =
  /^(QPen|QBrush|painter\.(setPen|setBrush|fillRect))\(((rect|\d)[^Q]*, )?Qt\.(DotLine|Dense4Pattern)\)/;

export const asJavaScript = (text) =>
  text.replace(/(?<![.\w'])(Q\w+\()/g, 'new $1').replaceAll('True', 'true');

const made = (value, method, ...args) => (value[method](...args), value);
const helpers = {
  made,
  filled: (picture, color) => made(picture, 'fill', color),
  bytesOf: (image) => [...image.constBits().subarray(0, image.depth() / 8)],
};

export function replay({ samples, getters, ...answers }) {
  /** Runs a call with fresh samples, and gives its result and those samples. */
  function run(text, given = {}) {
    const scope = new Proxy(given, {
      has: (_, name) => name in given || name in samples || name in helpers || name in library,
      get: (_, name) =>
        name in samples
          ? (given[name] ??= run(samples[name])[0])
          : (given[name] ?? helpers[name] ?? library[name]),
    });
    return [new Function('scope', `with (scope) return ${asJavaScript(text)}`)(scope), given];
  }

  function describe(value) {
    if (value === undefined) return null;
    if (typeof value !== 'object') return value;
    if (Array.isArray(value)) return value.map(describe);
    const kind = value.constructor.name;
    if (kind === 'QRegion') return [kind, value.rectCount(), describe(value.boundingRect())];
    if (kind.startsWith('QPolygon'))
      return [kind, ...Array.from(value, (point) => describe(point).slice(1))];
    const described = [kind, ...getters[kind].map((getter) => describe(value[getter]()))];
    return kind === 'QImage' && value.valid(3, 7) ? [...described, value.pixel(3, 7)] : described;
  }

  /** Whether the library has the method and the constants of a call. One that it lacks does not compile. */
  function isOffered(text) {
    const [, target, method] = /^(\w+)(?:\.(\w+))?/.exec(text);
    const receiver =
      target === 'painter'
        ? library.QPainter.prototype
        : target in samples
          ? run(target)[0]
          : (library[target] ?? helpers[target]);
    const constants = [...text.matchAll(/\b(Q\w+)\.(\w+)/g)];
    return (
      !!receiver &&
      (!method || method in receiver) &&
      constants.every(([, owner, name]) => name in library[owner])
    );
  }

  return {
    samples,
    run,
    describe,
    calls: Object.entries(answers).filter(([text]) => isOffered(text)),
  };
}

export function isClose(ours, qts, tolerance) {
  if (Array.isArray(qts))
    return (
      ours?.length === qts.length && qts.every((each, at) => isClose(ours[at], each, tolerance))
    );
  return typeof qts === 'number' ? Math.abs(ours - qts) <= tolerance : ours === qts;
}

/** The calls that neither pass `agrees` nor are refused as they should be, each with what it gave. */
export function faultsOf(calls, answer, agrees) {
  return calls.flatMap(([text, qts]) => {
    if (REFUSED_BY_TYPE.test(text)) return [];
    try {
      const ours = answer(text);
      return !REFUSED.test(text) && agrees(text, ours, qts)
        ? []
        : [`${text}: ${JSON.stringify(ours)}, in Qt ${JSON.stringify(qts)}`];
    } catch (error) {
      return REFUSED.test(text) && /^Q[\w.]+\(\) cannot take/.test(error.message)
        ? []
        : [`${text}: ${error.message}`];
    }
  });
}

/** The result of a call or, if there is none, its receiver afterwards. */
export const outcomeOf =
  ({ run, describe }) =>
  (text) => {
    const [result, samples] = run(text);
    return describe(result === undefined ? samples[text.split('.')[0]] : result);
  };
