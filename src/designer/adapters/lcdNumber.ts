import type { Adapter } from './Adapter';

export const lcdNumber: Adapter = (node) => {
  const [value, whole] = [node.property('value', 'number'), node.property('intValue', 'number')];
  // Qt 4 calls the count `numDigits`.
  const [count, oldCount] = [
    node.property('digitCount', 'number'),
    node.property('numDigits', 'number'),
  ];
  return { defaultValue: whole ?? value, digitCount: count ?? oldCount };
};
