import type { ReactNode } from 'react';
import {
  QHBoxLayout,
  QLabel,
  QMargins,
  QSizePolicy,
  Qt,
  QToolButton,
  QWidget,
  useTr,
  type QIcon,
} from '../../entries/index';
import type { ActionName } from './actions';
import { ElidedText } from './ElidedText';
import { ICONS } from './icons';
import { actionLabels } from './labels';

export type Switch = readonly [isOn: boolean, set: (isOn: boolean) => void];

export interface LineActions {
  readonly names: readonly ActionName[];
  /** Whether the caret or the selection is in changed lines. */
  readonly areEnabled: boolean;
  run(name: ActionName): void;
}

interface DiffBarProps {
  title: string;
  counts: string;
  actions: LineActions;
  sideBySide: Switch;
  wrap: Switch;
}

/** The bar above a diff. A sheet reaches it as `#diffBar`. */
export function DiffBar({ title, counts, actions, sideBySide, wrap }: DiffBarProps): ReactNode {
  const tr = useTr('DiffView');
  const toggle = (name: string, icon: QIcon, [checked, onToggled]: Switch): ReactNode => (
    <QToolButton
      autoRaise
      checkable
      accessibleName={name}
      toolTip={name}
      {...{ icon, checked, onToggled }}
    />
  );
  return (
    <QWidget
      objectName="diffBar"
      sizePolicy={new QSizePolicy(QSizePolicy.Preferred, QSizePolicy.Fixed)}
    >
      <QHBoxLayout contentsMargins={new QMargins(6, 3, 3, 3)} spacing={4} stretch={[1]}>
        <QWidget
          objectName="diffTitle"
          sizePolicy={new QSizePolicy(QSizePolicy.Ignored, QSizePolicy.Preferred)}
        >
          <div style={{ display: 'flex', alignItems: 'center', height: '100%', minWidth: 0 }}>
            <ElidedText keepsEnd text={title} />
          </div>
        </QWidget>
        <QLabel objectName="diffCounts" textFormat={Qt.PlainText} text={counts} margin={2} />
        {actions.names.map((name) => (
          <QToolButton
            key={name}
            text={actionLabels(tr)[name].lines}
            enabled={actions.areEnabled}
            onClicked={() => actions.run(name)}
          />
        ))}
        {toggle(tr('Side by side'), ICONS.sideBySide, sideBySide)}
        {toggle(tr('Wrap lines'), ICONS.wrap, wrap)}
      </QHBoxLayout>
    </QWidget>
  );
}
