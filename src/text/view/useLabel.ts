import { useEffect, useState, type RefObject } from 'react';

interface Label {
  'aria-label'?: string | undefined;
  'aria-labelledby'?: string | undefined;
}

/**
 * The name that the text should have. A `<label>` can name only the form field, and a form layout names the first
 * control that it finds, so this takes the name from those.
 */
export function useLabel(
  field: RefObject<HTMLTextAreaElement | null>,
  scroller: RefObject<HTMLElement | null>,
): Label {
  const [label, setLabel] = useState<Label>({});
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the labels are not props, and an equal name sets nothing
  useEffect(() => {
    const words = [...(field.current?.labels ?? [])].flatMap((each) =>
      [...each.childNodes].filter((node) => !node.contains(field.current)),
    );
    const named = [field.current, scroller.current].find((each) =>
      each?.hasAttribute('aria-labelledby'),
    );
    const next = {
      'aria-label':
        words
          .map((node) => node.textContent)
          .join('')
          .trim() || undefined,
      'aria-labelledby': named?.getAttribute('aria-labelledby') ?? label['aria-labelledby'],
    };
    named?.removeAttribute('aria-labelledby');
    if (JSON.stringify(next) !== JSON.stringify(label)) setLabel(next);
  });
  return label;
}
