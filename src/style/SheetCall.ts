import type { Const } from '../core/readOnly';
import type { MatchedRules } from '../qss/match';
import type { SubControlName } from '../qss/pseudoStates';
import type { RenderRule } from '../qss/RenderRule';
import { handlersOf, type Family } from './familyTables';
import { pseudoStatesOf } from './pseudoStatesOf';
import { answerFromLooks, WINDOWS_LOOKS } from './QCommonStyle';
import { ask, QStyle, type StyleRequest } from './QStyle';
import type { QStyleOption, QStyleOptionComplex } from './QStyleOption';
import { StyleCall } from './StyleCall';

const SHEET_LOOKS: readonly (keyof Family)[] = ['sheet'];

/** What a `sheet` handler works with. Its `inherited` ends at the base style, which knows nothing of the sheet. */
export class SheetCall extends StyleCall {
  constructor(
    style: QStyle,
    readonly base: QStyle,
    readonly rules: MatchedRules,
    request: StyleRequest,
  ) {
    super(style, request, handlersOf(SHEET_LOOKS, request.method, request.element), (last) =>
      ask(base, last),
    );
  }

  /** The rule for the widget (`''`) or one of its parts, in the state of `option` and in `moreStates`. */
  rule(
    part: SubControlName = '',
    option: Const<QStyleOption> | undefined = this.request.option,
    moreStates = 0n,
  ): RenderRule {
    const state = option?.state ?? this.widget?.styleState() ?? QStyle.State_Enabled;
    const states =
      pseudoStatesOf(state) | (option?.pseudoStates() ?? 0n) | (this.widget?.pseudoStates() ?? 0n);
    return this.rules.rule(part, states | moreStates);
  }

  /** The rule for a sub-control, which is hovered or pressed only while it is the active one. */
  partRule(
    part: SubControlName,
    option: Const<QStyleOptionComplex>,
    subControl: QStyle.SubControl,
    moreStates = 0n,
  ): RenderRule {
    const resting =
      QStyle.State_Enabled | QStyle.State_Horizontal | QStyle.State_HasFocus | QStyle.State_Active;
    const state = option.activeSubControls & subControl ? option.state : option.state & resting;
    const states =
      pseudoStatesOf(state) | option.pseudoStates() | (this.widget?.pseudoStates() ?? 0n);
    return this.rules.rule(part, states | moreStates);
  }

  /** The element as the Windows style has it, with its sub-elements going through the sheet. */
  windows<Result = void>(option = this.request.option, argument = this.request.argument): Result {
    return answerFromLooks(WINDOWS_LOOKS, this.style, {
      ...this.request,
      option,
      argument,
    }) as Result;
  }
}
