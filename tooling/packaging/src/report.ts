import { join, sep } from 'node:path';
import { isVariableStatement, type Node, type Statement } from 'typescript/ast';
import { API, type Symbol as Declared, SymbolFlags } from 'typescript/sync';
import { type Entry, root } from './packages.ts';

export interface Reporter {
  /** The declarations of all that a package exports, and of its own types that those mention, without comments. */
  reportOf(folder: string, entries: readonly Entry[]): string;
  close(): void;
}

/** Reads the sources through TypeScript, and so needs no build. */
export function openReporter(sources: readonly string[]): Reporter {
  const api = new API({ cwd: root });
  const { options } = api.parseConfigFile(join(root, 'tsconfig.json'));
  const program = api.createProgram(sources, { ...options, removeComments: true });
  const { checker } = program.getProject();
  const emitted = new Map<string, (name: string) => string>();

  const target = (symbol: Declared) => (symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const fileOf = (symbol: Declared) => symbol.declarations[0]?.resolve()?.getSourceFile();
  const exportsOf = (module: Declared) => checker.getExportsOfModule(module).toSorted(byName);

  function declarationIn(file: string, name: string): string {
    if (!emitted.has(file)) {
      const [output] = program.getDeclarationEmit([file]).outputFiles.values();
      const text = (output?.text ?? '').replace(/import\(".*?"\)\./g, '');
      const { statements } = api.createSourceFile('emitted.d.ts', text).sourceFile;
      emitted.set(file, (wanted) =>
        statements
          .filter((statement) => namesOf(statement).includes(wanted))
          .map(({ pos, end }) =>
            text
              .slice(pos, end)
              .trim()
              .replace(/^(export )?(declare )?/, ''),
          )
          .join('\n'),
      );
    }
    return emitted.get(file)?.(name) ?? '';
  }

  function reportOf(folder: string, entries: readonly Entry[]): string {
    const listed = new Set<Declared>();
    const mentioned = new Set<Declared>();
    const isOwn = (symbol: Declared) => fileOf(symbol)?.fileName.startsWith(join(folder, 'src') + sep);

    function describe(exported: Declared): string {
      const symbol = target(exported);
      const file = fileOf(symbol);
      if (!file || !isOwn(symbol)) return `${exported.name} // from another package`;
      listed.add(symbol);
      if (symbol.flags & SymbolFlags.ValueModule)
        return `namespace ${exported.name} {\n${exportsOf(symbol).map(describe).join('\n').replace(/^/gm, '    ')}\n}`;
      if (exported.name !== symbol.name && exported.name === 'default') return `default ${symbol.name};`;
      const text = declarationIn(file.fileName, symbol.name);
      if (!text) throw new Error(`${file.fileName} has no declaration of ${symbol.name}`);
      for (const word of new Set(text.match(/\b[A-Z]\w*/g))) {
        const type = checker.resolveName(word, SymbolFlags.Type, file);
        if (type && isOwn(target(type))) mentioned.add(target(checker.getExportSymbolOfSymbol(type)));
      }
      return exported.name === symbol.name ? text : `${text} // as ${exported.name}`;
    }

    const sections = entries.map(({ specifier, source }) => {
      const file = program.getSourceFile(source);
      const module = file && checker.getSymbolAtLocation(file);
      return [`// ${specifier}`, ...(module ? exportsOf(module).map(describe) : [])].join('\n');
    });
    const hidden: string[] = [];
    // Describing one type may mention more, which a Set's loop then reaches.
    for (const symbol of mentioned) if (!listed.has(symbol)) hidden.push(describe(symbol));
    if (hidden.length > 0) sections.push(['// Mentioned above, but not exported', ...hidden.sort()].join('\n'));
    return `${sections.join('\n\n')}\n`;
  }

  return { reportOf, close: () => api.close() };
}

function namesOf(statement: Statement): unknown[] {
  const named: readonly (Node & { readonly name?: Node })[] = isVariableStatement(statement)
    ? statement.declarationList.declarations
    : [statement];
  return named.map(({ name }) => name && Reflect.get(name, 'text'));
}

function byName(a: Declared, b: Declared): number {
  return a.name < b.name ? -1 : 1;
}
