import { Signal } from '../core/Signal';
import { quote } from '../qss/diagnostics';
import type { Diagnostics } from './diagnostics';
import type { FormObject, FormObjects } from './FormObjects';
import type { Props } from './library';
import { handlerName, parseSignature, stockSignal, type Signature } from './signals';
import { stockSlot, type Callable } from './slots';
import { childOf, childrenOf, textOf, type XmlElement } from '../core/xml';

interface Connection {
  readonly offset: number;
  readonly signal: Signature;
  readonly receiver: string;
  readonly slot: Signature;
  isRunning?: boolean;
}

/** What the connections of a mounted form act on. */
export interface ConnectionHost {
  /** The application's own slot of that name. */
  slot(name: string): Callable | undefined;
  setProps(object: FormObject, props: Props): void;
}

// Connections that trigger one another would otherwise take time exponential in their number.
const MAX_CALLS_PER_SIGNAL = 10_000;
const MAX_NESTED_CALLS = 100;

/** The `<connections>` of a form. */
export class Connections {
  /** Set before any effect of the form's widgets runs. */
  host: ConnectionHost | undefined;
  private readonly bySender = new Map<string, Connection[]>();
  private readonly served = new Set<string>();
  private readonly live = new Set<Connection>();
  private readonly ofInstances: [Signal<unknown[]>, Connection][] = [];
  private depth = 0;
  private calls = 0;

  constructor(
    ui: XmlElement,
    private readonly objects: FormObjects,
    private readonly diagnostics: Diagnostics,
  ) {
    for (const element of childrenOf(childOf(ui, 'connections'), 'connection')) {
      const text = (tag: string): string => textOf(element, tag) ?? '';
      const [signal, slot] = [parseSignature(text('signal')), parseSignature(text('slot'))];
      const { offset } = element;
      if (signal && slot)
        append(this.bySender, text('sender'), { offset, signal, receiver: text('receiver'), slot });
      else
        this.ignore(
          offset,
          `${quote(text(signal ? 'slot' : 'signal'))} is no signature, such as "toggled(bool)"`,
        );
    }
  }

  /** The `on...` props of a sender. `ownSignals` are those of the application's component. */
  handlers(
    sender: string,
    classNames: readonly string[],
    ownSignals: ReadonlySet<string> | undefined,
  ): Props {
    // A name that several widgets share means one of them.
    if (this.served.has(sender)) return {};
    this.served.add(sender);
    const byProp = new Map<string, Connection[]>();
    for (const connection of this.bySender.get(sender) ?? []) {
      const { signal } = connection;
      const name = ownSignals?.has(signal.name) ? signal.name : stockSignal(signal, classNames);
      if (!name) continue;
      append(byProp, handlerName(name), connection);
      this.live.add(connection);
    }
    const props: Props = {};
    for (const [prop, connections] of byProp)
      props[prop] = (...args: unknown[]) => connections.forEach((each) => this.deliver(each, args));
    return props;
  }

  /** Once all objects are known: finds the signals of actions and groups, and reports loose ends. */
  finish(): void {
    for (const [name, connections] of this.bySender) {
      const sender = this.objects.get(name);
      for (const connection of connections) {
        const { offset, receiver, signal } = connection;
        const member = (sender?.ref.current as Props | null | undefined)?.[signal.name];
        if (member instanceof Signal) {
          this.ofInstances.push([member, connection]);
          this.live.add(connection);
        }
        if (!sender || !this.objects.get(receiver))
          this.ignore(offset, `the form has no object ${quote(sender ? receiver : name)}`);
        else if (!this.live.has(connection))
          this.ignore(
            offset,
            `the signal ${quote(signal.name)} of ${quote(name)} is not supported`,
          );
      }
    }
  }

  /** Listens to actions and groups until the returned function is called. */
  connect(): () => void {
    const stops = this.ofInstances.map(([signal, connection]) =>
      signal.connect((...args) => this.deliver(connection, args)),
    );
    return () => stops.forEach((stop) => stop());
  }

  /** Reports the slots that mounted receivers lack. */
  checkSlots(): void {
    for (const connection of this.live) {
      const { offset, receiver, slot } = connection;
      if (!this.objects.get(receiver)?.ref.current || this.slotOf(connection)) continue;
      this.ignore(
        offset,
        `${quote(receiver)} has no slot ${quote(slot.name)}, and "slots" does not give one`,
      );
    }
  }

  private slotOf({ receiver, slot }: Connection): Callable | undefined {
    const { host } = this;
    const object = this.objects.get(receiver);
    if (!host || !object) return undefined;
    const stock = stockSlot(object, slot.name, (props) => host.setProps(object, props));
    // The form's own class overrides what it inherits, as a subclass would.
    const isForm = object.node.parent?.tag === 'ui' && object.node.tag === 'widget';
    return isForm ? (host.slot(slot.name) ?? stock) : (stock ?? host.slot(slot.name));
  }

  private deliver(connection: Connection, args: unknown[]): void {
    if (!this.depth) this.calls = 0;
    if (
      connection.isRunning ||
      this.depth >= MAX_NESTED_CALLS ||
      this.calls++ >= MAX_CALLS_PER_SIGNAL
    )
      return;
    connection.isRunning = true;
    this.depth++;
    try {
      this.slotOf(connection)?.(...args.slice(0, connection.slot.parameters.length));
    } finally {
      connection.isRunning = false;
      this.depth--;
    }
  }

  private ignore(offset: number, why: string): void {
    this.diagnostics.warn(offset, `A connection is ignored: ${why}.`);
  }
}

function append<Value>(lists: Map<string, Value[]>, key: string, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
