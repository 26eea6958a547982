// The page's custom properties and root font size. No event tells of a change to them, so each is given to a hidden
// element with a transition, which ends whatever the cause was: a class, a media query or a new style sheet.
import { clamp } from '../core/clamp';
import { QColor } from '../core/QColor';
import { reader } from './Reader';
import { spend, type Source } from './Subscription';

interface Token extends Source {
  readonly value: string;
  readonly probe: HTMLElement;
}

const tokens = new Map<string, Token>();

/** The browser works colours and lengths out, since a sheet cannot read `oklch()` or `calc()`. */
function valueOf(name: string, probe: HTMLElement): string {
  const style = getComputedStyle(probe);
  const text = name === 'rem' ? '1rem' : style.getPropertyValue(name).trim();
  if (!CSS.supports('color', text))
    return CSS.supports('border-spacing', text) ? style.marginLeft : text;
  const channels = style.color.match(/-?[\d.]+(e-\d+)?/g)!.map((each) => clamp(+each, 0, 1));
  return QColor.fromRgbF(...(channels as [number, number, number])).name(QColor.HexArgb);
}

function watch(name: string): Token {
  const probe = document.body.appendChild(document.createElement('q-token'));
  const given = name === 'rem' ? '1rem' : `var(${name})`;
  // Pages that switch themes often turn all transitions off meanwhile.
  probe.style.cssText = `position:fixed;visibility:hidden;forced-color-adjust:none;color:color-mix(in srgb,${given},${given});margin-left:${given};transition:1ms!important`;
  const update = (): Token => {
    const [token, value] = [tokens.get(name), valueOf(name, probe)];
    if (token?.probe === probe && token.value === value) return token;
    if (token) spend(token);
    return tokens.set(name, { value, probe }).get(name)!;
  };
  probe.ontransitionend = update;
  return update();
}

/** A `TokenReader` for the page's `<body>`. The current reader is woken when the value changes. */
export function pageToken(name: string): string | undefined {
  const { isServerRender, subscription } = reader();
  if (isServerRender || !globalThis.CSS?.supports) return undefined;
  let token = tokens.get(name);
  if (!token?.probe.isConnected) token = watch(name);
  subscription?.note(token);
  return token.value;
}
