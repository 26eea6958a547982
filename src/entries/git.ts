export * from '../git';
