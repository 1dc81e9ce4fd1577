/**
 * Writes an ES module beside each `shared-` chunk, for plug-ins to import.
 * Imported directly, a CommonJS chunk would give all its exports as the default one.
 */
export const moduleFacades = {
  name: 'module-facades',
  generateBundle(_, bundle) {
    for (const { name, fileName, exports } of Object.values(bundle)) {
      if (!name?.startsWith('shared-')) continue;
      const source = [
        `import chunk from './${fileName}';`,
        `export const { ${exports.filter((each) => each !== 'default').join(', ')} } = chunk;`,
        exports.includes('default') ? 'export default chunk.default;\n' : '',
      ];
      this.emitFile({ type: 'asset', fileName: `${name}.mjs`, source: source.join('\n') });
    }
  },
};
