import { QIcon } from '../../core/QIcon';
import type { QPoint } from '../../core/QPoint';
import { QRect } from '../../core/QRect';
import { QSize } from '../../core/QSize';
import type { Const } from '../../core/readOnly';
import type { QPainter } from '../../painting/QPainter';
import { QStyle, type StyleRequest } from '../QStyle';
import type { QStyleOption } from '../QStyleOption';
import { turnPair } from './facing';
import type { Layers, Place, SizeStep } from './Look';
import { paintLayers } from './paintLayers';
import { place } from './place';
import { Scene, type Task } from './Scene';

/** All of a task that does not depend on the variant. */
export type Setting = Pick<Task, 'entry' | 'style' | 'rules' | 'native'>;

/** Answers a request from the first of `variants`, which may hand it on to the next, and the last to `native`. */
export function interpret(
  setting: Setting,
  variants: readonly unknown[],
  request: StyleRequest,
  at = 0,
): unknown {
  const declared = variants[at];
  if (declared === undefined) return setting.native(request);
  const { entry, style, rules, native } = setting;
  const inherited = (next: StyleRequest): unknown => interpret(setting, variants, next, at + 1);
  const scene = new Scene({ request, entry, style, rules, native, inherited });
  switch (request.method) {
    case 'drawPrimitive':
    case 'drawControl':
    case 'drawComplexControl':
      return paintLayers(scene, declared as Layers<QStyleOption>, request.argument as QPainter);
    case 'subElementRect':
    case 'subControlRect':
      return new QRect(place(scene, declared as Place<QStyleOption>));
    case 'sizeFromContents':
      return new QSize(
        (declared as SizeStep<QStyleOption>[]).reduce(
          (size, step) => takeStep(scene, step, size),
          request.argument as Const<QSize>,
        ),
      );
    case 'hitTestComplexControl': {
      const hit = entry.targets?.find((name) => {
        const rect = scene.rectOf(name);
        return rect.isValid() && rect.contains(request.argument as QPoint);
      });
      return hit ? QStyle[hit] : QStyle.SC_None;
    }
    default:
      return scene.get(declared) ?? inherited(request);
  }
}

function takeStep(scene: Scene, step: SizeStep<QStyleOption>, size: Const<QSize>): Const<QSize> {
  if (typeof step === 'function') return step(scene, size);
  if (step === 'limit') return scene.rule().limit(size);
  if (step === 'box') return size.grownBy(scene.rule().insets.content);
  if (typeof step === 'string') return scene[step]<QSize>(size);
  if (step.when && !step.when(scene)) return size;
  const turned = (pair: readonly [number, number]): QSize =>
    new QSize(...turnPair(pair, scene.facing()));
  const grown = step.grow ? size.plus(turned(scene.get(step.grow))) : size;
  return step.least ? grown.expandedTo(turned(scene.get(step.least))) : grown;
}

/** The answer for an element that no look declares. */
export function neutralAnswer({ method, argument }: StyleRequest): unknown {
  if (method === 'sizeFromContents') return new QSize(argument as QSize);
  if (method === 'standardIcon') return new QIcon();
  return method.endsWith('Rect') ? new QRect() : 0;
}
