import { QIcon } from '../../core/QIcon';
import type { Rule } from '../../qss/Rule';
import type { IconFile } from '../../qss/values';

const icons = new WeakMap<readonly IconFile[], QIcon>();

/** The icon of `image`, `icon` or a standard icon's property such as `dialog-ok-icon`, if it is given. */
export function ruleIcon(rule: Rule, name: 'image' | 'icon' | `${string}-icon`): QIcon | undefined {
  const files = rule.values[name];
  if (!files?.length) return undefined;
  let icon = icons.get(files);
  if (!icon) {
    icons.set(files, (icon = new QIcon()));
    for (const { url, mode, isOn } of files)
      icon.addFile(url, undefined, mode, isOn ? QIcon.On : QIcon.Off);
  }
  return icon;
}
