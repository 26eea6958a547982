const LONGEST_EXCERPT = 40;

/** Text from a file, quoted and cut short for a message. */
export const quote = (text: string): string =>
  `"${text.length > LONGEST_EXCERPT ? `${text.slice(0, LONGEST_EXCERPT)}...` : text}"`;
