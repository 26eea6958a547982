import type { ReactNode } from 'react';
import { Qt } from '../../../core/Qt';
import { useWidgetEnvironment } from '../../base/Environment';
import { QTabBar } from '../../containers/tabs/QTabBar';
import { groupsIn, type DockGroup } from './dockTree';
import { SIDES, withGroup } from './places';
import { TABS_ATTRIBUTE } from './windowLayout';
import type { WindowModel } from './WindowModel';

function GroupTabs({
  model,
  documentMode,
  group: { keys, current },
}: {
  model: WindowModel;
  documentMode: boolean;
  group: DockGroup;
}): ReactNode {
  const { application } = useWidgetEnvironment();
  const moveTab = (from: number, to: number): void => {
    const [moved, passed] = [keys[from]!, keys[to]!];
    const reorder = (group: DockGroup): Partial<DockGroup> => {
      const others = group.keys.filter((key) => key !== moved);
      others.splice(others.indexOf(passed) + Number(to > from), 0, moved);
      return { keys: others, current: current ?? keys[0] };
    };
    model.setPlaces(withGroup(model.places, moved, reorder));
  };
  return (
    <QTabBar
      {...{ [TABS_ATTRIBUTE]: encodeURIComponent(keys[0]!) }}
      accessibleName={application.tr('QMainWindow', 'Panels')}
      shape={QTabBar.RoundedSouth}
      elideMode={Qt.ElideRight}
      expanding={false}
      documentMode={documentMode}
      movable
      tabs={keys.map((key) => ({ key, text: model.members.get(key)!.viewAction.text() }))}
      currentIndex={current === undefined ? 0 : keys.indexOf(current)}
      onCurrentChanged={(index) => keys[index] !== undefined && model.raise(keys[index])}
      onTabMoved={moveTab}
    />
  );
}

/** A tab bar for each place that several dock widgets share. */
export function DockTabs({
  model,
  documentMode,
}: {
  model: WindowModel;
  documentMode: boolean;
}): ReactNode {
  const { docks } = model.docked();
  return SIDES.flatMap((side) => groupsIn(docks[side]))
    .filter(({ keys }) => keys.length > 1)
    .map((group) => (
      <GroupTabs key={[...group.keys].sort()[0]} {...{ model, documentMode, group }} />
    ));
}
