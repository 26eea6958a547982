import { QPalette } from '../../core/QPalette';

/** The palette of the dark colour scheme. */
export function darkPalette(): QPalette {
  const palette = new QPalette('#3a3a3a', '#323232');
  const colors = [
    // Fusion outlines check boxes and radio buttons in it.
    [QPalette.NoRole, '#8f8f8f'],
    [QPalette.Base, '#232323'],
    [QPalette.AlternateBase, '#2b2b2b'],
    [QPalette.Highlight, '#2a72ad'],
    [QPalette.Accent, '#308cc6'],
    [QPalette.Link, '#6cb6ff'],
    [QPalette.LinkVisited, '#c9a0ff'],
    [QPalette.ToolTipBase, '#474747'],
    [QPalette.ToolTipText, '#f0f0f0'],
  ] as const;
  for (const [role, color] of colors) palette.setColor(role, color);
  for (const role of [QPalette.WindowText, QPalette.Text, QPalette.ButtonText])
    palette.setColor(QPalette.Active, role, '#f0f0f0');
  palette.setColor(QPalette.Disabled, QPalette.Base, '#323232');
  palette.setColor(QPalette.Disabled, QPalette.Highlight, '#5a5a5a');
  palette.setColor(QPalette.Disabled, QPalette.NoRole, '#555555');
  return palette;
}
