import { useId, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import type { Enum } from '../../../core/enumeration';
import { tabStopsIn } from '../../base/focus';
import { handleOf } from '../../base/handle';
import { useTr } from '../../base/languageHooks';
import { defineWidget } from '../../base/WidgetClass';
import { QPushButton, type QPushButtonHandle } from '../../buttons/QPushButton';
import { QStackedLayout } from '../../containers/QStackedLayout';
import { QVBoxLayout } from '../../layouts/QBoxLayout';
import { QSpacerItem } from '../../layouts/QSpacerItem';
import { useDialogRoot, useDialogWidget } from '../dialogs/QDialog';
import { PageSlotContext } from './QWizardPage';
import { useWizardPages } from './useWizardPages';
import { buttonsAt } from './wizardButtons';
import { WizardFrame } from './WizardFrame';
import { WIZARD, WIZARD_ENUMS, type QWizardHandle, type QWizardProps } from './wizardProps';

// Style sheets know the buttons by the names that they have in Qt.
const NAMED_BUTTONS: Record<number, string> = {
  2: 'qt_wizard_commit',
  3: 'qt_wizard_finish',
  4: 'qt_wizard_cancel',
};

/** A dialog that leads the user through pages, with Back, Next and Finish. */
export const QWizard = /* @__PURE__ */ defineWidget(
  WIZARD,
  function QWizard(given: QWizardProps): ReactNode {
    const tr = useTr('QWizard');
    const least =
      given.geometry || given.minimumSize ? {} : { minimumWidth: 500, minimumHeight: 360 };
    const widget = useDialogWidget(WIZARD, { ...least, ...given });
    // prettier-ignore
    const {
    options, buttonText, buttonLayout, onHelpRequested, onCustomButtonClicked,
    wizardStyle: _a, startId: _b, titleFormat: _c, subTitleFormat: _d, pixmaps: _e, sideWidget: _f,
    onCurrentIdChanged: _g, ...props
  } = widget.props;
    const { NextButton, CommitButton, FinishButton, Stretch, NoDefaultButton } = WIZARD_ENUMS;
    const [isShown, onShownChanged] = useState(props.embedded);
    const { pages, current, stage, visitedIds, next, back, restart, whenValid } = useWizardPages(
      widget.props,
      isShown,
    );
    const page = current?.options() ?? {};
    const wizard = (): QWizardHandle => handleOf<QWizardHandle>(widget);
    const accept = (): void => whenValid(() => wizard().done(WIZARD.enums.Accepted));

    const [handles] = useState(() => new Map<number, QPushButtonHandle | null>());
    const forward = !stage.hasNext ? FinishButton : stage.isCommitPage ? CommitButton : NextButton;
    const texts = [
      tr('< &Back'),
      tr('&Next >'),
      tr('Commit'),
      tr('&Finish'),
      tr('Cancel'),
      tr('&Help'),
    ];
    const slots = [back, next, next, accept, () => wizard().reject(), () => onHelpRequested?.()];
    const buttons = buttonsAt(stage, options, buttonLayout).map(({ which, isEnabled }, at) =>
      which === Stretch ? (
        <QSpacerItem key={`gap ${at}`} />
      ) : (
        <QPushButton
          key={which}
          ref={(handle) => void handles.set(which, handle)}
          objectName={NAMED_BUTTONS[which] ?? `__qt__passive_wizardbutton${which}`}
          text={page.buttonText?.[which] ?? buttonText?.[which] ?? texts[which]}
          enabled={isEnabled}
          autoDefault={false}
          default={which === forward && !(options & NoDefaultButton)}
          onClicked={() => (slots[which] ? slots[which]() : onCustomButtonClicked?.(which))}
        />
      ),
    );

    // A new page takes the focus, or else leaves it on the button that goes on.
    const focusedKey = useRef(current?.key);
    useLayoutEffect(() => {
      if (focusedKey.current === current?.key) return;
      const hadPage = focusedKey.current !== undefined;
      focusedKey.current = current?.key;
      if (!hadPage) return;
      const [element, root] = [
        current?.options().handle?.element(),
        widget.controls.elementRef.current!,
      ];
      const onward = stage.isComplete ? handles.get(forward)?.element() : undefined;
      ((element && tabStopsIn(element)[0]) ?? onward ?? tabStopsIn(root)[0])?.focus();
    });

    const titleId = useId();
    const children = (
      <WizardFrame {...{ widget, page, titleId, buttons }}>
        <QStackedLayout
          currentIndex={current ? pages.indexOf(current) : -1}
          role="group"
          aria-labelledby={page.title ? titleId : undefined}
        >
          {pages.map(({ key, element, options: optionsOf, report }) => (
            <QVBoxLayout key={key} spacing={0}>
              <PageSlotContext value={report}>{element}</PageSlotContext>
              {!optionsOf().expands && <QSpacerItem />}
            </QVBoxLayout>
          ))}
        </QStackedLayout>
      </WizardFrame>
    );
    const pageOf = (id: number | undefined) =>
      pages.find((each) => each.id === id)?.options().handle ?? null;
    return useDialogRoot(
      widget,
      { ...props, children },
      {
        onShownChanged,
        methods: {
          ...{ next, back, restart, accept, visitedIds, page: pageOf },
          currentId: () => visitedIds().at(-1) ?? -1,
          currentPage: () => pageOf(visitedIds().at(-1)),
          pageIds: () => pages.map(({ id }) => id).sort((a, b) => a - b),
          hasVisitedPage: (id: number) => visitedIds().includes(id),
          button: (which: number) => handles.get(which) ?? null,
        },
      },
    );
  },
);

export declare namespace QWizard {
  type WizardButton = Enum<'WizardButton'>;
  type WizardOptions = Enum<'WizardOptions'>;
  type WizardStyle = Enum<'WizardStyle'>;
}
