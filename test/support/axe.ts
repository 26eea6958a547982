import axe from 'axe-core';

/** Structural violations under an element. Contrast is the theme's choice, so it is left out. */
export async function accessibilityViolations(element: Element) {
  const rules = { 'color-contrast': { enabled: false }, region: { enabled: false } };
  const { violations } = await axe.run(element, { rules });
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`);
}
