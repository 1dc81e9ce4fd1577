import type { Span } from '@hushql/core';
import { isAlias, isMap, isScalar, type ParsedNode, type YAMLMap } from 'yaml';
import { MAX_NODES, RESERVED_KEY, TOO_MANY } from './limits.ts';
import { type Document, type Entry, invalid, show } from './place.ts';
import { parseYaml } from './yaml-syntax.ts';

interface Read {
  readonly data: unknown;
  readonly written?: string | undefined;
}

type Item = Entry & Read;

/** Turns YAML or JSON into plain data, and remembers where each entry stood. */
export function readText(text: string): Document {
  // The YAML library does not take a lone carriage return for a line end.
  const source = text.replace(/^\uFEFF/, '').replace(/\r(?!\n)/g, '\n');
  const entries = new WeakMap<object, ReadonlyMap<string, Item>>();
  const anchors = new Map<string, Read & { readonly size: number }>();
  let nodes = 0;

  const fault = (node: ParsedNode, message: string, hint: string) => invalid(message, hint, source, spanOf(node));

  function read(node: ParsedNode | null): Read {
    if (!node) return { data: null };
    if (isAlias(node)) {
      // An anchor counts only once its node has ended, so no alias can make a cycle.
      const target = anchors.get(node.source);
      if (!target) throw fault(node, `no anchor ${show(node.source)} ends before here`, 'define it above, with `&`');
      nodes += target.size;
      if (nodes > MAX_NODES) throw fault(node, ...TOO_MANY);
      return target;
    }
    const before = nodes++;
    if (node.anchor) anchors.delete(node.anchor);
    const result = isScalar(node)
      ? { data: node.value, written: node.type === 'PLAIN' ? node.source : undefined }
      : { data: isMap(node) ? mapping(node) : list(node.items) };
    if (node.anchor) anchors.set(node.anchor, { ...result, size: nodes - before });
    return result;
  }

  function list(children: readonly ParsedNode[]): unknown[] {
    const items = children.map((node) => ({ ...read(node), key: spanOf(node), value: spanOf(node) }));
    const data = items.map((item) => item.data);
    entries.set(data, new Map(items.map((item, i) => [String(i), item])));
    return data;
  }

  function mapping(node: YAMLMap.Parsed): object {
    const items = new Map<string, Item>();
    const own = new Set<string>();
    for (const { key, value } of node.items) {
      const { data, written } = read(key);
      const name = written ?? data;
      if (typeof name !== 'string') throw fault(key ?? node, 'a key must be a name', 'quote it, or remove the entry');
      if (name === '__proto__') throw fault(key, ...RESERVED_KEY);
      if (own.has(name)) throw fault(key, `the key ${show(name)} is given twice`, 'remove or rename one of them');
      own.add(name);
      if (written === '<<') merge(items, value ?? key, read(value).data);
      else items.set(name, { ...read(value), key: spanOf(key), value: spanOf(value ?? key) });
    }
    const data = Object.fromEntries([...items].map(([name, item]) => [name, item.data]));
    entries.set(data, items);
    return data;
  }

  function merge(items: Map<string, Item>, node: ParsedNode, data: unknown): void {
    for (const base of Array.isArray(data) ? data : [data]) {
      const inherited = Array.isArray(base) ? undefined : entries.get(base);
      if (!inherited) throw fault(node, '`<<` merges mappings only', 'give it an alias of one, as in `<<: *columns`');
      for (const [name, item] of inherited) if (!items.has(name)) items.set(name, item);
    }
  }

  return { data: read(parseYaml(source)).data, source, entries };
}

function spanOf(node: ParsedNode): Span {
  const [start, end] = node.range ?? [0, 0];
  return { start, end };
}
