import { QSyntaxHighlighter } from 'react-qwidgets/text';

const COLORS = {
  light: { comment: '#5c6670', selector: '#6f42c1', state: '#a04100', name: '#0550ae' },
  dark: { comment: '#9aa5b1', selector: '#d2a8ff', state: '#ffa657', name: '#79c0ff' },
};
const IN_RULE = 1;
const IN_COMMENT = 2;
const TOKENS = /\/\*.*?(\*\/|$)|"[^"]*"|[{}]|::?!?[\w-]+|[\w#.-]+/g;

/** Colours QSS, or the CSS that it becomes. A block's state says whether it ends in a rule, and in a comment. */
export class SheetHighlighter extends QSyntaxHighlighter {
  private colors = COLORS.light;

  setDark(isDark: boolean): void {
    this.colors = isDark ? COLORS.dark : COLORS.light;
    this.rehighlight();
  }

  protected highlightBlock(line: string): void {
    const { colors } = this;
    let state = Math.max(0, this.previousBlockState());
    const opening = state & IN_COMMENT ? '/*' : '';
    const text = opening + line;
    for (const { 0: token, 1: closing, index } of text.matchAll(TOKENS)) {
      const start = Math.max(0, index - opening.length);
      const paint = (color: string): void =>
        this.setFormat(start, index - opening.length + token.length - start, color);
      if (closing !== undefined) {
        paint(colors.comment);
        state = closing ? state & ~IN_COMMENT : state | IN_COMMENT;
      } else if (token === '{') state |= IN_RULE;
      else if (token === '}') state &= ~IN_RULE;
      else if (!(state & IN_RULE)) paint(token[0] === ':' ? colors.state : colors.selector);
      else if (/(^|[;{]|\*\/)\s*$/.test(text.slice(0, index))) paint(colors.name);
    }
    this.setCurrentBlockState(state);
  }
}
