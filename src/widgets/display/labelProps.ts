import type { RefObject } from 'react';
import type { QPixmap } from '../../core/QPixmap';
import type { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import type { QWidgetHandle } from '../base/handle';
import type { WidgetProps } from '../base/props';
import type { FrameProps, QFrameHandle } from '../frames/frame';

/** The methods on the `ref` of a `QLabel`. What a slot sets is shown until `text` or `pixmap` changes. */
export interface QLabelHandle extends QFrameHandle {
  text(): string;
  setText(text: string): void;
  setNum(number: number): void;
  setPixmap(pixmap: Const<QPixmap> | string): void;
  clear(): void;
  heightForWidth(width: number): number;
}

/** The props of `QLabel`. */
export interface QLabelProps extends WidgetProps<QLabelHandle>, FrameProps {
  /**
   * Plain or rich text. With a buddy, `&` marks the mnemonic.
   * @default ''
   */
  text?: string;
  /**
   * By default, a text that begins like HTML is rich text. Give `Qt.PlainText` for what users have typed.
   * @default Qt.AutoText
   */
  textFormat?: Qt.TextFormat;
  /** A `QPixmap` or an image URL, shown in place of the text. `accessibleName` describes it. */
  pixmap?: Const<QPixmap> | string;
  /**
   * Stretches the pixmap over the label.
   * @default false
   */
  scaledContents?: boolean;
  /**
   * Where the text or the pixmap is.
   * @default Qt.AlignLeft | Qt.AlignVCenter
   */
  alignment?: Qt.Alignment;
  /**
   * Breaks lines between words, so that the height depends on the width.
   * @default false
   */
  wordWrap?: boolean;
  /**
   * Free room inside the frame, on all sides.
   * @default 0
   */
  margin?: number;
  /**
   * More room on the sides that the text is aligned to. If negative: half an "x" when there is a frame.
   * @default -1
   */
  indent?: number;
  /** The `ref` of the widget or element that the label names, and that its mnemonic gives the focus. */
  buddy?: RefObject<QWidgetHandle | HTMLElement | null>;
  /**
   * Whether the text can be selected, and its links used. Links that take a click also take the keyboard.
   * @default Qt.LinksAccessibleByMouse
   */
  textInteractionFlags?: Qt.TextInteractionFlags;
  /**
   * Opens links to the web and to mail in a new tab, in place of calling `onLinkActivated`.
   * @default false
   */
  openExternalLinks?: boolean;
  /** Called with the `href` of a link that is clicked. */
  onLinkActivated?: (link: string) => void;
  /** Called with the `href` of the link under the pointer, and with '' when it leaves. */
  onLinkHovered?: (link: string) => void;
}
