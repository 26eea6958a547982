import { QCleanlooksStyle } from './cleanlooks/QCleanlooksStyle';
import { addNamedStyle, findStyle } from './namedStyles';
import type { QStyle } from './QStyle';

let isSurelyBundled = false;

function cleanlooksByName(): QStyle {
  if (process.env.NODE_ENV !== 'production' && !isSurelyBundled) {
    isSurelyBundled = true;
    // A development server drops no unused code, so the name works there in any case.
    console.warn(
      `The name "Cleanlooks" works in a production bundle only if it uses QStyleFactory or QUiForm. ` +
        `To be sure, use QStyleFactory.create('Cleanlooks').`,
    );
  }
  return new QCleanlooksStyle();
}

/** Returns `value`. Marked as pure, the call makes all names of styles work in the bundles that use `value`. */
export function withAllStyles<Value>(value: Value, isInUse = false): Value {
  isSurelyBundled ||= isInUse;
  addNamedStyle('Cleanlooks', cleanlooksByName);
  return value;
}

/** Makes the built-in styles by name. */
export const QStyleFactory = /* @__PURE__ */ withAllStyles({
  /** The names that `create` and `widgetStyle` take. */
  keys(): string[] {
    isSurelyBundled = true;
    return ['Windows', 'Fusion', 'Cleanlooks'];
  },
  /** A new style for a name in any letter case, or undefined if there is none. */
  create(name: string): QStyle | undefined {
    isSurelyBundled = true;
    return findStyle(name);
  },
});
