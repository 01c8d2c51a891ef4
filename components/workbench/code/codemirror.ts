import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { typescriptLanguage } from '@codemirror/lang-javascript';
import { bracketMatching, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { Annotation, Compartment, EditorState, type Extension } from '@codemirror/state';
import { Decoration, EditorView, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';

export interface EditorContents {
  readonly source: string;
  readonly readOnly?: boolean;
  /** The line of a fault, counted from 1. */
  readonly faultLine?: number;
}

export interface MountedEditor {
  show(contents: EditorContents): void;
  focusAt(position: number): void;
  destroy(): void;
}

const fromPage = Annotation.define<true>();

function marks({ readOnly = false, faultLine }: EditorContents): Extension {
  const fault = EditorView.decorations.compute(['doc'], ({ doc }) =>
    faultLine && faultLine <= doc.lines
      ? Decoration.set(Decoration.line({ class: 'om-fault-line' }).range(doc.line(faultLine).from))
      : Decoration.none,
  );
  return [EditorState.readOnly.of(readOnly), fault];
}

/** Tab is left unbound, so that it moves on as it does everywhere else. */
export function mountEditor(
  parent: HTMLElement,
  label: string,
  first: EditorContents,
  onEdit: (source: string) => void,
): MountedEditor {
  const marked = new Compartment();
  const stateOf = (contents: EditorContents): EditorState =>
    EditorState.create({
      doc: contents.source,
      extensions: [
        lineNumbers(),
        // Code from a link is read before it is run, so nothing in it may be invisible.
        highlightSpecialChars(),
        history(),
        indentOnInput(),
        bracketMatching(),
        typescriptLanguage,
        syntaxHighlighting(classHighlighter),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
        EditorView.updateListener.of(({ docChanged, state, transactions }) => {
          if (docChanged && !transactions.some((change) => change.annotation(fromPage)))
            onEdit(state.doc.toString());
        }),
        marked.of(marks(contents)),
      ],
    });
  const view = new EditorView({ parent, state: stateOf(first) });
  return {
    show(contents) {
      const { doc, readOnly } = view.state;
      const isOther = !view.state.toText(contents.source).eq(doc);
      // Undo must not bring back a link's code that the reader has declined to run.
      if (isOther && (readOnly || contents.readOnly)) return view.setState(stateOf(contents));
      view.dispatch({
        effects: marked.reconfigure(marks(contents)),
        ...(isOther && {
          annotations: [fromPage.of(true), isolateHistory.of('full')],
          changes: { from: 0, to: doc.length, insert: contents.source },
        }),
      });
    },
    focusAt(position) {
      view.dispatch({ selection: { anchor: Math.min(position, view.state.doc.length) } });
      view.focus();
    },
    destroy: () => view.destroy(),
  };
}
