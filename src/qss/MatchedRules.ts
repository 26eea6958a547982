import type { SheetEnvironment } from './environment';
import type { Selector } from './parseSelector';
import { Pseudo, type SubControlName } from './pseudoStates';
import { Rule } from './Rule';
import { QPROPERTY, type Values } from './values';

/** One selector with its rule's values. */
export interface Entry {
  /** Unique, and rising in the order of a sheet. */
  readonly id: number;
  readonly selector: Selector;
  readonly values: Values;
}

interface Part {
  readonly entries: Entry[];
  /** By state bits, and by the ids of the entries that apply, so that states which look alike share a rule. */
  readonly resolved: Map<bigint | string, Rule>;
}

/** The rules that match a widget, in any state and for any of its parts. */
export class MatchedRules {
  /** Whether no rule matches. */
  readonly isEmpty: boolean;
  /** The pseudo-states that a rule for the widget itself tests. */
  readonly testedStates: bigint = 0n;
  /** The terms of each `qproperty-name` by that name, for `convertQProperty`. */
  readonly qproperties = new Map<string, readonly string[]>();

  private readonly parts = new Map<string, Part>();
  private blank: Rule | undefined;
  private unstyled: Rule | undefined;

  /** With a `frameWidth`, the widget's border is native unless a rule gives it a style. */
  constructor(
    entries: readonly Entry[],
    readonly environment: SheetEnvironment,
    /** Whether the widget is under a sheet at all, which in Qt changes a few sizes even if no rule matches. */
    readonly hasSheet: boolean,
    private readonly frameWidth: number | undefined,
  ) {
    this.isEmpty = !entries.length;
    for (const entry of entries) {
      const { subControl, required, forbidden } = entry.selector;
      if (!this.parts.has(subControl))
        this.parts.set(subControl, { entries: [], resolved: new Map() });
      this.parts.get(subControl)!.entries.push(entry);
      if (!subControl) this.testedStates |= required | forbidden;
      if (this.testedStates & Pseudo.focusVisible) this.testedStates |= Pseudo.focus;
      if (subControl || required) continue;
      for (const name in entry.values)
        if (name.startsWith(QPROPERTY))
          this.qproperties.set(
            name.slice(QPROPERTY.length),
            entry.values[name as `qproperty-${string}`]!,
          );
    }
  }

  /** Whether any rule names the part, in whatever state. */
  hasRules(subControl: SubControlName): boolean {
    return this.parts.has(subControl);
  }

  /** The merged rule for a part in the states `states`, which are bits of `Pseudo`. */
  rule(subControl: SubControlName, states: bigint): Rule {
    const part = this.parts.get(subControl);
    // A widget keeps its native border when the rules name only its parts.
    if (!part && !subControl)
      return (this.unstyled ??= new Rule({}, this.environment, {
        frameWidth: this.frameWidth,
      }));
    if (!part) return (this.blank ??= new Rule({}, this.environment));
    return part.resolved.get(states) ?? this.resolve(part, subControl, states);
  }

  private resolve({ entries, resolved }: Part, subControl: SubControlName, states: bigint): Rule {
    const applying = entries.filter(
      ({ selector }) =>
        (states & selector.required) === selector.required && !(states & selector.forbidden),
    );
    const key = applying.map((entry) => entry.id).join();
    let rule = resolved.get(key);
    if (!rule) {
      const values: Values = {};
      for (const entry of applying) Object.assign(values, entry.values);
      const partFrameWidth =
        subControl === 'section' ? (this.environment.frameWidth ?? 1) : undefined;
      rule = new Rule(values, this.environment, {
        isNamed: true,
        frameWidth: subControl ? partFrameWidth : this.frameWidth,
      });
    }
    resolved.set(key, rule).set(states, rule);
    return rule;
  }
}
