/** A Storybook control that offers these members of an enum by name. */
export function enumControl<Owner>(
  owner: Owner,
  ...names: (keyof Owner & string)[]
): { options: unknown[]; control: { type: 'select'; labels: Record<string, string> } } {
  const labels = Object.fromEntries(names.map((name) => [String(owner[name]), name]));
  return { options: names.map((name) => owner[name]), control: { type: 'select', labels } };
}
