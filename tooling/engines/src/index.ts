export { type EngineName, type Role, urlOf } from './addresses.ts';
export { pythonWith } from './python.ts';
export { cachePath, installDebian, installOnce, run } from './system.ts';
