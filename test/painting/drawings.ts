// Replays drawings.jsonl, which recordDrawings.py paints with real Qt.
import * as library from 'react-qwidgets';
import source from './drawings.jsonl?raw';

const makers = {
  hint: (hint) => hint,
  clip: (operation) => operation,
  poly: (...points) => points.map((point) => new library.QPoint(...point)),
  path: (...calls) => run(new library.QPainterPath(), calls),
  font(pixels, bold) {
    const font = new library.QFont();
    font.setPixelSize(pixels);
    font.setBold(bold);
    return font;
  },
  grad(kind, numbers, spread, mode) {
    const gradient = new library[kind](...numbers);
    gradient.setSpread(spread);
    gradient.setCoordinateMode(mode);
    gradient.setStops([
      [0, 'red'],
      [0.4, 'yellow'],
      [1, 'blue'],
    ]);
    return gradient;
  },
  pixmap(width, height, calls) {
    const pixmap = new library.QPixmap(width, height);
    run(new library.QPainter(pixmap), calls).end();
    return pixmap;
  },
};

function value(argument) {
  if (!Array.isArray(argument)) return argument;
  const [kind, ...rest] = argument;
  return makers[kind] ? makers[kind](...rest) : new library[kind](...rest.map(value));
}

function run(target, calls) {
  for (const [method, ...args] of calls) target[method](...args.map(value));
  return target;
}

export const drawings = source
  .trim()
  .split('\n')
  .map((line, at) => {
    const [name, ...calls] = JSON.parse(line);
    return {
      name,
      left: (at % 10) * 64,
      top: Math.floor(at / 10) * 64,
      paint: (painter) => run(painter, calls),
    };
  });
