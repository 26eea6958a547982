import type { CommonProps } from './props';

/** The props with those that the style's `polish` set beneath them. */
export function withPolish<Props extends CommonProps>(given: Props, polished?: CommonProps): Props {
  if (!polished) return given;
  const defined = Object.entries(given).filter(([, value]) => value !== undefined);
  return {
    ...polished,
    ...(Object.fromEntries(defined) as Props),
    font:
      polished.font && given.font
        ? given.font.resolve(polished.font)
        : (given.font ?? polished.font),
    properties: { ...polished.properties, ...given.properties },
  };
}
