import {
  Button,
  Checkbox,
  createTheme,
  FormControlLabel,
  OutlinedInput,
  ThemeProvider,
  Typography,
} from '@mui/material';
import { Columns } from './page.jsx';

const THEMES = ['dark', 'light'].map((mode) => createTheme({ palette: { mode } }));

export const KINDS = [
  (text) => (
    <Button key={text} size="small" variant="contained">
      {text}
    </Button>
  ),
  (text) => <Typography key={text}>{text}</Typography>,
  (text) => <OutlinedInput key={text} size="small" defaultValue={text} />,
  (text) => <FormControlLabel key={text} label={text} control={<Checkbox />} />,
];

export const Form = ({ theme, children }) => (
  <ThemeProvider theme={THEMES[theme]}>
    <Columns>{children}</Columns>
  </ThemeProvider>
);
