import type { QPixmap } from '../core/QPixmap';
import type { MatchedRules } from '../qss/match';
import { offerToHost } from './elementHost';
import { findEntry } from './findEntry';
import { ForwardingStyle } from './ForwardingStyle';
import { nameOf } from './look/elementNames';
import { interpret } from './look/interpret';
import { Scene } from './look/Scene';
import { ask, type QStyle, type StyleRequest } from './QStyle';
import { QStyleOption } from './QStyleOption';
import type { StyledWidget } from './StyledWidget';
import { isTakenOver } from './takeover';

/** The style that a widget hands out: its base style under the rules that match the widget. */
export class SheetStyle extends ForwardingStyle {
  constructor(
    private readonly base: QStyle,
    readonly rules: MatchedRules,
  ) {
    super();
  }

  baseStyle(): QStyle {
    return this.base;
  }

  /** What a painter draws for an icon that has no image for `mode`. */
  iconInMode(mode: number, pixmap: QPixmap, widget: StyledWidget): QPixmap {
    const option = new QStyleOption();
    option.initFrom(widget);
    return this.generatedIconPixmap(mode, pixmap, option);
  }

  override answer(request: StyleRequest): unknown {
    return offerToHost(request, this.rules.hasSheet ? this.answerUnderSheet : this.native);
  }

  private readonly native = (request: StyleRequest): unknown => ask(this.base, request);

  private readonly answerUnderSheet = (request: StyleRequest): unknown => {
    const { rules, native } = this;
    const name = nameOf(request);
    const entry = name && findEntry(name, request);
    if (!entry) return native(request);
    const setting = { entry, style: this, rules, native };
    // Where a sheet moves nothing, a click is left to the base style, which may be an application's own.
    if (request.method === 'hitTestComplexControl')
      return interpret(setting, rules.isEmpty ? [] : [entry], request);
    const scene = new Scene({ request, entry, style: this, rules, native, inherited: native });
    const variants = isTakenOver(scene, scene.get(entry.row) ?? name)
      ? [entry.sheet, entry.windows, entry.common].filter((each) => each !== undefined)
      : [entry.kept];
    return interpret(setting, variants, request);
  };
}
