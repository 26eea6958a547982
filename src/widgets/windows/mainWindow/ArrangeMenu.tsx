import type { ReactNode } from 'react';
import type { QPoint } from '../../../core/QPoint';
import { Qt } from '../../../core/Qt';
import { useWidgetEnvironment } from '../../base/Environment';
import { QAction } from '../actions/QAction';
import { QMenu } from '../menus/QMenu';
import { floatBoxOf } from '../docks/floating';
import type { Side, Target } from './places';
import type { Member, WindowModel } from './WindowModel';

/** A request for the menu: where, and for which member if any. */
export interface MenuRequest {
  readonly key: string | undefined;
  readonly pos: QPoint;
}

function MoveActions({
  model,
  memberKey,
  member,
  mayNest,
}: {
  model: WindowModel;
  memberKey: string;
  member: Member;
  mayNest: boolean;
}): ReactNode {
  const { allowedSides, floatBox, setFloatBox, kind, element } = member;
  const { application, direction } = useWidgetEnvironment();
  const ends = [application.tr('QMainWindow', '&Left'), application.tr('QMainWindow', '&Right')];
  const [left, right] = direction === Qt.RightToLeft ? ends.reverse() : ends;
  const labels: Record<Side, string> = {
    left: left!,
    right: right!,
    top: application.tr('QMainWindow', '&Top'),
    bottom: application.tr('QMainWindow', '&Bottom'),
  };
  const partners = [...model.members].filter(
    ([key, other]) =>
      key !== memberKey &&
      kind === 'dock' &&
      other.kind === 'dock' &&
      other.isShown &&
      !other.floatBox &&
      allowedSides.includes(model.sideOf(key)!),
  );
  const withPartner = (title: string, where: (key: string) => Partial<Target>): ReactNode => (
    <QMenu title={title} visible={partners.length > 0}>
      {partners.map(([key, { viewAction }]) => (
        <QAction
          key={key}
          text={viewAction.text()}
          onTriggered={() => model.move(memberKey, { side: model.sideOf(key)!, ...where(key) })}
        />
      ))}
    </QMenu>
  );
  return (
    <>
      <QMenu title={application.tr('QMainWindow', '&Move To')} visible={allowedSides.length > 0}>
        {allowedSides.map((side) => (
          <QAction
            key={side}
            text={labels[side]}
            onTriggered={() => model.move(memberKey, { side })}
          />
        ))}
      </QMenu>
      {withPartner(application.tr('QMainWindow', '&Tab With'), (tabWith) => ({ tabWith }))}
      {mayNest &&
        withPartner(application.tr('QMainWindow', 'Place &Beside'), (after) => ({
          after,
          axis: 0,
        }))}
      {mayNest &&
        withPartner(application.tr('QMainWindow', 'Place &Under'), (after) => ({ after, axis: 1 }))}
      {setFloatBox && (
        <QAction
          text={application.tr('QMainWindow', '&Float')}
          checkable
          checked={!!floatBox}
          onTriggered={(floats) => setFloatBox(floats ? floatBoxOf(element) : undefined)}
        />
      )}
    </>
  );
}

/** The main window's context menu: it shows and hides the members, and moves one of them without a drag. */
export function ArrangeMenu({
  model,
  request,
  mayNest,
  onClose,
}: {
  model: WindowModel;
  request: MenuRequest;
  mayNest: boolean;
  onClose(): void;
}): ReactNode {
  const { application } = useWidgetEnvironment();
  const member = request.key === undefined ? undefined : model.members.get(request.key);
  const inOrder = [...model.members].sort(([, a], [, b]) => a.title.localeCompare(b.title));
  const toggles = (kind: Member['kind']): ReactNode =>
    inOrder.map(
      ([key, each]) =>
        each.kind === kind && each.title && <QAction key={key} action={each.viewAction} />,
    );
  return (
    <QMenu
      popupPos={request.pos}
      accessibleName={application.tr('QMainWindow', 'Arrange')}
      onAboutToHide={onClose}
    >
      {member && (
        <MoveActions model={model} memberKey={request.key!} member={member} mayNest={mayNest} />
      )}
      <QAction separator />
      {toggles('dock')}
      <QAction separator />
      {toggles('toolBar')}
    </QMenu>
  );
}
