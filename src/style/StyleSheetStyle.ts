import type { QPixmap } from '../core/QPixmap';
import type { MatchedRules } from '../qss/match';
import { offerToHost } from './elementHost';
import { ForwardingStyle } from './ForwardingStyle';
import { ask, type QStyle, type StyleRequest } from './QStyle';
import { QStyleOption } from './QStyleOption';
import { SheetCall } from './SheetCall';
import type { StyledWidget } from './StyledWidget';

/** The style that a widget hands out: its base style under the rules that match the widget. */
export class StyleSheetStyle extends ForwardingStyle {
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
    return offerToHost(request, this.answerUnderRules);
  }

  private readonly answerUnderRules = (request: StyleRequest): unknown =>
    this.rules.isEmpty
      ? ask(this.base, request)
      : new SheetCall(this, this.base, this.rules, request).inherited();
}
