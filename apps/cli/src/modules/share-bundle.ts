import { resolve } from './hooks.ts';

let registered = false;

/** Installs the hook in `hooks.ts`. Before Node 22.15 that starts a thread, so it waits until a module is named. */
export function shareBundle(): void {
  if (registered) return;
  registered = true;
  const loader = process.getBuiltinModule('node:module');
  const registerHooks: unknown = Reflect.get(loader, 'registerHooks');
  if (typeof registerHooks === 'function') registerHooks({ resolve });
  else loader.register('./hooks.cjs', import.meta.url);
}
