import { useLayoutEffect } from 'react';
import { currentReader, setPageReader } from '../../core/currentReader';
import { PLAIN_READER } from '../../painting/Reader';
import { ensureCssRules } from '../../painting/sheets';
import type { CssRule } from '../../qss/cssRule';
import type { Participant } from '../geometry/tree';
import { useParticipant } from './useParticipant';
import { followFieldset } from './fieldsets';
import { polish } from './polish';
import { reportDiagnostics } from './reportDiagnostics';
import { claimRoot } from './rootEvents';
import { TOOL_TIP_CODE } from './toolTips';
import type { Widget } from './Widget';

/** Does all that a widget's render asks of the world outside it. */
export function useCommit(
  widget: Widget,
  rules: readonly CssRule[],
  participant: Participant,
): void {
  const { controls, environment, common } = widget;
  polish(widget);
  const onCommit = (root: HTMLElement): void => {
    claimRoot(root, controls);
    ensureCssRules(root, rules);
    controls.runEffects(root);
    followFieldset(root, controls);
    reportDiagnostics(
      environment.description.sheet,
      common.objectName ?? '',
      environment.application.onDiagnostics,
    );
    if (common.toolTip) TOOL_TIP_CODE.fetchWhenIdle();
  };
  // Any layout effect may call the handle, which must find this render.
  useParticipant(controls.elementRef, participant, onCommit, () => (controls.widget = widget));
  useLayoutEffect(() => {
    if (!currentReader()) setPageReader(PLAIN_READER);
    controls.connect();
    return () => controls.disconnect();
  }, [controls]);
}
