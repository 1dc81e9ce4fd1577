/** Leaves out Zod's messages in other languages than English, which are half of its size and are never shown. */
export const oneLocale = {
  name: 'one-locale',
  load(id) {
    return /[\\/]zod[\\/]v4[\\/]locales[\\/]index\.js$/.test(id) ? "export { default as en } from './en.js';" : null;
  },
};
