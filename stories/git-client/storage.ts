const PREFIX = 'react-qwidgets/git-client/';

/** A setting that outlives the page, where the browser allows that. */
export function readStored(name: string): string | null {
  try {
    return localStorage.getItem(PREFIX + name);
  } catch {
    return null;
  }
}

export function writeStored(name: string, value: string): void {
  try {
    localStorage.setItem(PREFIX + name, value);
  } catch {
    // Storage is blocked or full, so the value lasts as long as the page.
  }
}
