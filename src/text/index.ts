export { QTextBlock, QTextBlockUserData } from './document/QTextBlock';
export { QTextCursor } from './document/QTextCursor';
export { QTextDocument } from './document/QTextDocument';
export { QTextDocumentFragment } from './document/QTextDocumentFragment';
export { QTextBlockFormat } from './formats/QTextBlockFormat';
export { QTextCharFormat } from './formats/QTextCharFormat';
export { QTextFormat } from './formats/QTextFormat';
export type { FormatRange } from './formats/runs';
export { LanguageHighlighter, type TokenFormats } from './highlighting/LanguageHighlighter';
export { QSyntaxHighlighter } from './highlighting/QSyntaxHighlighter';
export { QTextOption } from '../painting/QTextOption';
export type {
  BlockDecoration,
  BlockNode,
  DocumentEditHandle,
  DocumentEditProps,
  ExtraSelection,
  Gutter,
} from './view/documentEditProps';
