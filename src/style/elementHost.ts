import type { QPainter } from '../painting/QPainter';
import type { StyleRequest } from './QStyle';

/** Takes over an element that a delegate draws, and returns true, or leaves it to the style. */
export type ElementHost = (request: StyleRequest) => boolean;

let current: { painter: QPainter; host: ElementHost } | undefined;

/** While `paint` runs, `host` is offered each element that is drawn on `painter`, but not its sub-elements. */
export function withElementHost(painter: QPainter, host: ElementHost, paint: () => void): void {
  const outer = current;
  current = { painter, host };
  try {
    paint();
  } finally {
    current = outer;
  }
}

/** Lets the painter's host, if any, take a request, and else runs `answer`. */
export function offerToHost(
  request: StyleRequest,
  answer: (request: StyleRequest) => unknown,
): unknown {
  const hosting = current;
  if (!hosting || hosting.painter.surface !== (request.argument as QPainter | undefined)?.surface)
    return answer(request);
  current = undefined;
  try {
    return hosting.host(request) || answer(request);
  } finally {
    current = hosting;
  }
}
