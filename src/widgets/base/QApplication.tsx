import {
  use,
  useCallback,
  useEffect,
  useLayoutEffect,
  useMemo,
  useState,
  useSyncExternalStore,
  type ReactNode,
} from 'react';
import { readingAs, setPageReader } from '../../core/currentReader';
import { nameOf, type LocaleLike } from '../../core/locale/localeName';
import type { Translator } from '../../core/locale/translation';
import { QFont } from '../../core/QFont';
import { QPalette } from '../../core/QPalette';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import { Reader, type UrlResolver } from '../../painting/Reader';
import { pageToken } from '../../painting/pageTokens';
import { QPainter } from '../../painting/QPainter';
import { CspNonceContext } from '../../painting/useCssRules';
import { useIsServerRender } from '../../painting/useIsServerRender';
import { useReader } from '../../painting/useReader';
import { cachedSheet } from '../../qss/parse';
import { fontOf } from '../../qss/ruleFont';
import type { TokenReader } from '../../qss/tokens';
import { ForwardingStyle } from '../../style/ForwardingStyle';
import { toStyle, type StyleLike } from '../../style/namedStyles';
import { ask, type QStyle, type StyleRequest } from '../../style/QStyle';
import type { StyledWidget } from '../../style/StyledWidget';
import { Application, type StyleSheetDiagnosticsHandler } from './Application';
import { darkPalette } from './darkPalette';
import { applicationEnvironment, EnvironmentContext, type Environment } from './Environment';
import { handleAround, type QWidgetHandle } from './handle';
import { useLatest } from './hooks';
import { reportDiagnostics } from './reportDiagnostics';
import { controlsAt, WIDGET_ATTRIBUTE } from './rootEvents';

/** The props of `QApplication`. */
export interface QApplicationProps {
  /** QSS for all widgets inside. */
  styleSheet?: string;
  /**
   * Values for `var()` in all sheets inside, written as in a sheet: `{ '--brand': '#0a7a55' }`. A pair gives one for
   * the light scheme and one for the dark. Other names are read from the page.
   */
  tokens?: Readonly<Record<string, string | readonly [light: string, dark: string] | undefined>>;
  /**
   * The font that widgets start from: a `QFont`, or a value of a sheet's `font`, such as `'0.875rem system-ui'`.
   * @default DejaVu Sans, 9 pt
   */
  font?: Const<QFont> | string;
  /** The brushes that this palette sets replace those of the style's palette. */
  palette?: Const<QPalette>;
  /**
   * A `QStyle` or its name.
   * @default 'Fusion'
   */
  widgetStyle?: StyleLike;
  /**
   * Which standard palette to start from; `'system'` follows the user's dark mode.
   * @default 'light'
   */
  colorScheme?: 'light' | 'dark' | 'system';
  /** @default Qt.LeftToRight */
  layoutDirection?: Qt.LayoutDirection;
  /** How widgets show and read numbers and dates: a `QLocale` or its name. Without one, they do so in English. */
  locale?: LocaleLike;
  /** Translates the library's own texts, forms, and those of `useTr` and `trFor`. Keep its identity stable. */
  translator?: Translator;
  /** Maps the text inside `url(...)`, and the URL of an icon or image, to a browser URL. Keep its identity stable: a new function restyles all widgets. */
  resolveUrl?: UrlResolver;
  /** Called once for each sheet that has errors or warnings. */
  onStyleSheetDiagnostics?: StyleSheetDiagnosticsHandler;
  /** The Content Security Policy nonce for the `<style>` elements of server rendering. */
  nonce?: string;
  /** Widgets and plain HTML. */
  children?: ReactNode;
}

const DARK_MODE = '(prefers-color-scheme: dark)';

function subscribeToDarkMode(onChange: () => void): () => void {
  const query = globalThis.matchMedia?.(DARK_MODE);
  query?.addEventListener('change', onChange);
  return () => query?.removeEventListener('change', onChange);
}

const UNCHANGING = { subscribe: () => () => {}, read: () => 0 };

const mounted: Environment[] = [];

/** The environment of the application that was mounted last, for what is shown from outside the tree. */
export const mountedEnvironment = (): Environment | undefined => mounted.at(-1);

/** Draws with the style of whichever widget is being painted, since a page can hold several applications. */
class AmbientStyle extends ForwardingStyle {
  baseStyle(): QStyle {
    return mounted.at(-1)?.baseStyle ?? toStyle('Fusion');
  }

  override answer(request: StyleRequest): unknown {
    const painted =
      request.argument instanceof QPainter
        ? (request.argument.widget as StyledWidget | undefined)
        : undefined;
    return ask((request.widget ?? painted)?.style() ?? this.baseStyle(), request);
  }
}

function QApplicationRoot(props: QApplicationProps): ReactNode {
  const {
    styleSheet,
    tokens,
    palette,
    widgetStyle = 'Fusion',
    colorScheme,
    layoutDirection = Qt.LeftToRight,
    resolveUrl,
    translator,
  } = props;
  const isDark = useSyncExternalStore(
    subscribeToDarkMode,
    () =>
      colorScheme === 'dark' ||
      (colorScheme === 'system' && !!globalThis.matchMedia?.(DARK_MODE).matches),
    () => colorScheme === 'dark',
  );
  const latest = useLatest(props);
  const onDiagnostics = useCallback<StyleSheetDiagnosticsHandler>(
    (...args) => latest.current.onStyleSheetDiagnostics?.(...args),
    [latest],
  );
  const locale = nameOf(props.locale);
  const { subscribe, read } = translator?.revision ?? UNCHANGING;
  const revision = useSyncExternalStore(subscribe, read, read);
  const language = useMemo(
    () => ({ locale, translator, revision }),
    [locale, translator, revision],
  );
  const readToken: TokenReader = (name) =>
    [tokens?.[name]].flat().at(isDark ? -1 : 0) ?? pageToken(name);
  const [sheet, fontSheet] = readingAs(useReader(resolveUrl), () =>
    [styleSheet, typeof props.font === 'string' && `font:${props.font}`].map((source) =>
      source ? cachedSheet(source, readToken) : undefined,
    ),
  );
  const font =
    typeof props.font === 'string'
      ? fontOf(fontSheet!.rules[0]?.values ?? {}, { font: new QFont() })
      : props.font;
  const [fontKey, paletteKey, tokensKey] = [
    font?.key(),
    palette?.cacheKey(),
    useMemo(() => JSON.stringify(tokens), [tokens]),
  ];
  const current = useMemo(
    () => {
      const style = toStyle(widgetStyle);
      const standard = isDark ? darkPalette() : style.standardPalette();
      style.polish(standard);
      const application = new Application(
        new QFont(font),
        palette?.resolve(standard) ?? standard,
        sheet,
        resolveUrl,
        onDiagnostics,
        language,
        readToken,
      );
      return applicationEnvironment(application, style, layoutDirection);
    },
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the keys stand for `font`, `palette` and `readToken`
    [
      sheet,
      tokensKey,
      fontKey,
      paletteKey,
      widgetStyle,
      isDark,
      layoutDirection,
      resolveUrl,
      onDiagnostics,
      language,
    ],
  );
  const [served] = useState(useIsServerRender() && current);
  const environment = useMemo(
    () => (served && served !== current ? { ...current, asServed: () => served } : current),
    [served, current],
  );
  useEffect(() => {
    for (const each of [sheet, fontSheet]) reportDiagnostics(each, undefined, onDiagnostics);
  }, [sheet, fontSheet, onDiagnostics]);
  useLayoutEffect(() => {
    const readAsLastMounted = (): void => {
      const last = mounted.at(-1)?.application;
      setPageReader(new Reader(last?.resolveUrl, false, undefined, last?.language));
    };
    mounted.push(environment);
    readAsLastMounted();
    return () => {
      mounted.splice(mounted.indexOf(environment), 1);
      readAsLastMounted();
    };
  }, [environment]);
  return (
    <CspNonceContext value={props.nonce ?? use(CspNonceContext)}>
      <EnvironmentContext value={environment}>{props.children}</EnvironmentContext>
    </CspNonceContext>
  );
}

function focusWidget(): QWidgetHandle | null {
  let focused = globalThis.document?.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return handleAround(focused);
}

const topLevelWidgets = (): QWidgetHandle[] =>
  [...(globalThis.document?.querySelectorAll(`[${WIDGET_ATTRIBUTE}]`) ?? [])]
    .filter((root) => controlsAt(root)?.widget.isWindow())
    .map((root) => handleAround(root)!);

/** Gives the widgets inside it a style, a style sheet, a font and a palette. It renders no element, and is optional. */
export const QApplication = /* @__PURE__ */ Object.assign(QApplicationRoot, {
  displayName: 'QApplication',
  /** A style that draws as the widget being painted does. */
  style: (): QStyle => new AmbientStyle(),
  /** The innermost widget around the element that has the focus. */
  focusWidget,
  /** The window that has the focus. */
  activeWindow: (): QWidgetHandle | null => focusWidget()?.window() ?? null,
  /** The modal dialog that takes the user's input. */
  activeModalWidget: (): QWidgetHandle | null =>
    topLevelWidgets().findLast(
      (each) => each.element()!.matches('[aria-modal]>*') && !each.element()!.closest('[inert]'),
    ) ?? null,
  /** The outermost widgets, the dialogs and the menus of the document, hidden or not. */
  topLevelWidgets,
  /** The font of the application that was mounted last. */
  font: (): QFont => new QFont(mounted.at(-1)?.inheritedFont),
  /** The palette of the application that was mounted last. */
  palette: (): QPalette => new QPalette(mounted.at(-1)?.inheritedPalette),
});
