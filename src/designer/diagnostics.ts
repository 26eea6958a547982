import { locator } from '../qss/diagnostics';

/** A fault in a form, or a part of it that has no effect here. */
export interface UiFormDiagnostic {
  /** After an error there is no form; after a warning the rest of it is rendered. */
  readonly severity: 'error' | 'warning';
  /** Counted from 1. */
  readonly line: number;
  /** Counted from 1. */
  readonly column: number;
  readonly message: string;
}

const MAX_DIAGNOSTICS = 1000;

/** Collects the diagnostics of one form. */
export class Diagnostics {
  /** The text that offsets count in. */
  text = '';
  private readonly found: UiFormDiagnostic[] = [];
  private readonly seen = new Set<string>();
  private locate: ReturnType<typeof locator> | undefined;

  warn(offset: number, message: string): void {
    if (this.found.length < MAX_DIAGNOSTICS) this.add('warning', offset, message);
    else if (this.found.length === MAX_DIAGNOSTICS)
      this.add('warning', this.text.length, `Warnings beyond ${MAX_DIAGNOSTICS} are left out.`);
  }

  add(severity: UiFormDiagnostic['severity'], offset: number, message: string): void {
    const key = `${offset} ${message}`;
    if (this.seen.has(key)) return;
    this.seen.add(key);
    this.locate ??= locator(this.text);
    this.found.push({ severity, ...this.locate(offset), message });
  }

  /** In the order of the file. */
  list(): UiFormDiagnostic[] {
    return [...this.found].sort((a, b) => a.line - b.line || a.column - b.column);
  }
}
