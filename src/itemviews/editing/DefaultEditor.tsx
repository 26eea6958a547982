// The default editors are widgets whose code a browser fetches later. Until it is there, a plain field stands in.
import {
  createContext,
  use,
  useLayoutEffect,
  useRef,
  useState,
  type ComponentType,
  type ReactNode,
  type Ref,
} from 'react';
import { QPalette } from '../../core/QPalette';
import { toText } from '../../model/values';
import { fontShorthand } from '../../painting/fontCss';
import { useDeferred, type Deferred } from '../../widgets/base/Deferred';
import type { StyledWidget } from '../../style/StyledWidget';
import type { ItemEditorProps } from './ItemEditor';

/** How a text becomes a value of each type that has a default editor. Undefined means that it is none. */
const PARSERS = {
  string: (text: string) => text,
  number: (text: string) => (text.trim() && !Number.isNaN(+text) ? +text : undefined),
  bigint: (text: string) => (/^-?\d+$/.test(text) ? BigInt(text) : undefined),
  boolean: (text: string) => (/^[tf]/i.test(text) ? /^t/i.test(text) : undefined),
  Date: (text: string) => (Number.isNaN(Date.parse(text)) ? undefined : new Date(text)),
};

export type ValueType = keyof typeof PARSERS;

export const hasDefaultEditor = (type: string): type is ValueType => type in PARSERS;

export interface DefaultEditorProps extends ItemEditorProps {
  type: ValueType;
  /** Gets the widget, to give it the focus. */
  ref?: Ref<{ setFocus(): void; selectAll?(): void }>;
}

export type EditorCode = Deferred<ComponentType<DefaultEditorProps>>;

/** The view hands the code down, as importing it here would be a cycle: a combo box's popup is a view too. */
export const EditorContext = /* @__PURE__ */ createContext<
  readonly [code: EditorCode, view: StyledWidget] | undefined
>(undefined);

/** A value as text. What was typed is kept too, as `1.0` and `-` do not follow from a value. */
export function useValueText({
  type,
  value,
  onChange,
}: DefaultEditorProps): [text: string, setText: (text: string) => void] {
  const [typed, setTyped] = useState<{ text: string; value: unknown }>();
  function setText(text: string): void {
    const next = PARSERS[type](text) ?? value;
    setTyped({ text, value: next });
    onChange(next);
  }
  return [typed && Object.is(typed.value, value) ? typed.text : toText(value), setText];
}

/** The editor of a value for which no factory has another. */
export function DefaultEditor(props: DefaultEditorProps): ReactNode {
  const [code, view] = use(EditorContext)!;
  const Widget = useDeferred(code, true);
  const [text, setText] = useValueText(props);
  const [Field] = useState<'input' | 'textarea'>(text.includes('\n') ? 'textarea' : 'input');
  // A field that the user has begun in stays, since no caret, undo step or composition would survive a swap.
  const [isInUse, setInUse] = useState(false);
  const hasFocus = useRef(false);
  const widget = useRef<{ setFocus(): void; selectAll?(): void }>(null);
  const Shown = isInUse ? undefined : (Widget ?? code.value);
  useLayoutEffect(() => {
    if (!Shown || !hasFocus.current) return;
    widget.current!.setFocus();
    widget.current!.selectAll?.();
  }, [Shown]);
  if (Shown) return <Shown {...props} ref={widget} />;
  const begin = (): void => setInUse(true);
  const isValid = PARSERS[props.type](text) !== undefined;
  return (
    <Field
      ref={(field: { setCustomValidity(message: string): void } | null) =>
        field?.setCustomValidity(isValid ? '' : props.type)
      }
      aria-label={props.label}
      aria-invalid={props.isRefused || undefined}
      style={{
        all: 'unset',
        padding: '0 2px',
        minWidth: 0,
        font: fontShorthand(view.font()),
        color: view.palette().color(QPalette.Text).toCss(),
      }}
      value={text}
      onChange={({ target }) => {
        begin();
        setText(target.value);
      }}
      onKeyDown={begin}
      onMouseDown={begin}
      onCompositionStart={begin}
      onFocus={() => (hasFocus.current = true)}
      onBlur={() => (hasFocus.current = false)}
    />
  );
}
