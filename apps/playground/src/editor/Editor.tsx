import { autocompletion } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { type Diagnostic, setDiagnostics } from '@codemirror/lint';
import { Compartment, EditorState, type Extension, Transaction } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { sentence } from '../format.ts';
import type { Failure } from '../problem.ts';
import { theme } from './theme.ts';

interface Props {
  readonly label: string;
  readonly text: string;
  readonly language: Extension;
  readonly wraps?: boolean;
  /** Without it the text is read-only. */
  readonly onChange?: (text: string) => void;
  /** Underlined at its span, which points into `text`. */
  readonly failure?: Failure | undefined;
}

/** Tab is left to move the focus, and Ctrl+Enter to run the query. */
const KEYS = [...defaultKeymap.filter(({ key }) => key !== 'Mod-Enter'), ...historyKeymap];

export function Editor({ label, text, language, wraps, onChange, failure }: Props) {
  const parent = useRef<HTMLDivElement>(null);
  const slot = useMemo(() => new Compartment(), []);
  const view = useMemo(() => {
    const report = EditorView.updateListener.of(({ docChanged, state, transactions }) => {
      if (docChanged && !transactions.some((each) => each.annotation(Transaction.remote)))
        onChange?.(state.doc.toString());
    });
    const editing = [history(), autocompletion({ icons: false }), report, wraps ? EditorView.lineWrapping : []];
    const extensions = [
      theme,
      lineNumbers(),
      keymap.of(KEYS),
      slot.of(language),
      EditorView.contentAttributes.of({ 'aria-label': label }),
      onChange ? editing : EditorState.readOnly.of(true),
    ];
    return new EditorView({ doc: text, extensions });
  }, []);

  useLayoutEffect(() => {
    parent.current?.append(view.dom);
    return () => view.destroy();
  }, []);
  useLayoutEffect(() => view.dispatch({ effects: slot.reconfigure(language) }), [language]);
  useLayoutEffect(() => {
    if (text === view.state.doc.toString()) return;
    const changes = { from: 0, to: view.state.doc.length, insert: text };
    view.dispatch({ changes, annotations: [Transaction.remote.of(true), isolateHistory.of('full')] });
  }, [text]);
  useLayoutEffect(() => {
    view.dispatch(setDiagnostics(view.state, diagnosticsOf(failure, view.state.doc.length)));
  }, [failure]);

  return <div class="editor" ref={parent} />;
}

function diagnosticsOf(failure: Failure | undefined, length: number): Diagnostic[] {
  if (!failure?.span) return [];
  const to = Math.min(failure.span.end, length);
  // An empty span, as at the end of the text, would have nothing to underline.
  const from = Math.max(0, Math.min(failure.span.start, to - 1));
  return [{ from, to, severity: 'error', message: `${sentence(failure.message)}\n${sentence(failure.hint)}` }];
}
