// HTML that grows by a transition or an animation changes its size with no mutation to observe.
const SIZING = /height|width|size|margin|padding|grid|flex|gap/i;

function changesSize({ effect, playState }: Animation): boolean {
  if (playState !== 'running' || effect?.getComputedTiming().iterations === Infinity) return false;
  const frames = (effect as KeyframeEffect | null)?.getKeyframes() ?? [];
  return frames.some((frame) => Object.keys(frame).some((property) => SIZING.test(property)));
}

const followed = /* @__PURE__ */ new WeakSet<Element>();

/** Calls `onFrame` in each frame while an element animates its size, and once more at the end. */
export function followTransition(element: Element, onFrame: () => void): void {
  const isChanging = (): boolean => !!element.getAnimations?.().some(changesSize);
  if (followed.has(element) || !isChanging()) return;
  followed.add(element);
  const step = (): void => {
    if (isChanging()) requestAnimationFrame(step);
    else followed.delete(element);
    onFrame();
  };
  requestAnimationFrame(step);
}
