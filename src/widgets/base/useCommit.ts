import { useInsertionEffect, useLayoutEffect } from 'react';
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
  // Before any layout effect, which may call the handle.
  useInsertionEffect(() => void (controls.widget = widget));
  useParticipant(controls.elementRef, participant, (root) => {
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
  });
  useLayoutEffect(() => {
    if (!currentReader()) setPageReader(PLAIN_READER);
    controls.connect();
    return () => controls.disconnect();
  }, [controls]);
}
