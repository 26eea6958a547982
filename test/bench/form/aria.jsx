import { Button, Checkbox, Input, Text, TextField } from 'react-aria-components';
import { Columns } from './page.jsx';

export const KINDS = [
  (text) => <Button key={text}>{text}</Button>,
  (text) => <Text key={text}>{text}</Text>,
  (text) => (
    <TextField key={text} aria-label={text} defaultValue={text}>
      <Input />
    </TextField>
  ),
  (text) => (
    <Checkbox key={text}>
      <i />
      {text}
    </Checkbox>
  ),
];

export const Form = ({ theme, children }) => (
  <>
    <style>{`
      #host * { color: #dfe1e2; background: ${theme ? '#411' : '#19232d'}; font: 12px 'DejaVu Sans' }
      button, input, i { border: 1px solid gray; border-radius: 4px; box-sizing: border-box }
      input { width: 100% }
      i { display: inline-block; width: 14px; height: 14px }
      #host button[data-hovered], #host [data-hovered] i { background: teal }`}</style>
    <Columns>{children}</Columns>
  </>
);
