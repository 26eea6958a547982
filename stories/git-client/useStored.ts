import { useState } from 'react';

const PREFIX = 'react-qwidgets/git-client/';

/** State that outlives the page, where the browser allows that. */
export function useStored(name: string): [value: string | null, store: (value: string) => void] {
  const [value, setValue] = useState(() => {
    try {
      return localStorage.getItem(PREFIX + name);
    } catch {
      return null;
    }
  });
  function store(next: string): void {
    setValue(next);
    try {
      localStorage.setItem(PREFIX + name, next);
    } catch {
      // Storage is blocked or full, so the value lasts as long as the page.
    }
  }
  return [value, store];
}
