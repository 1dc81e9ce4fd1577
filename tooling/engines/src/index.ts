export { type EngineName, type Role, urlOf } from './addresses.ts';
