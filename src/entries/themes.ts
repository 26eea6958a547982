export * from '../themes';
