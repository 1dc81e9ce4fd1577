import { signal } from '@preact/signals';

export const inputPane = signal<'query' | 'policy' | 'data'>('query');
export const view = signal<'answer' | 'guarantee' | 'graph' | 'sql' | 'budget'>('answer');
