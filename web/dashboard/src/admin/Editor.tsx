import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { Prec } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { graphql } from "cm6-graphql";
import { basicSetup } from "codemirror";
import type { GraphQLSchema } from "graphql";
import { useEffect, useEffectEvent, useRef } from "react";

const colors = [
  EditorView.theme({
    "&": { fontSize: "0.8125rem" },
    ".cm-content": { minHeight: "14rem" },
    ".cm-gutters": { display: "none !important" },
    ".cm-activeLine": { background: "none" },
    ".cm-cursor": { borderColor: "var(--text)" },
    ".cm-selectionBackground": { background: "var(--tint) !important" },
    ".cm-tooltip, .cm-panels": { background: "var(--card)", color: "var(--text)", border: "1px solid var(--line)" },
  }),
  syntaxHighlighting(HighlightStyle.define([
    { tag: [tags.propertyName, tags.keyword], color: "var(--accent)" },
    { tag: [tags.string, tags.number, tags.bool, tags.variableName], color: "var(--warning)" },
    { tag: tags.comment, color: "var(--muted)" },
  ])),
];

/** Left to type over a selection, Chrome copies its look into a style attribute, which the CSP forbids. */
const typeOverSelection = EditorView.domEventHandlers({
  beforeinput({ inputType, data }, view) {
    if (inputType !== "insertText" || !data || view.state.selection.main.empty) return false;
    view.dispatch(view.state.replaceSelection(data), { userEvent: "input.type" });
    return true;
  },
});

interface Props {
  schema: GraphQLSchema;
  initial: string;
  changed: (text: string) => void;
  run: () => void;
}

/** A GraphQL editor. It lives in a shadow root, where its styles need no inline sheet, which the CSP forbids. */
export function Editor({ schema, initial, changed, run }: Props) {
  const host = useRef<HTMLDivElement>(null);
  const runLatest = useEffectEvent(run);
  useEffect(() => {
    const root = host.current?.shadowRoot ?? host.current?.attachShadow({ mode: "open" });
    const view = new EditorView({
      doc: initial, root, parent: root,
      extensions: [
        basicSetup, graphql(schema), colors, typeOverSelection, EditorView.lineWrapping, EditorView.contentAttributes.of({ "aria-label": "Query" }),
        EditorView.updateListener.of((update) => update.docChanged && changed(update.state.doc.toString())),
        Prec.highest(keymap.of([{ key: "Mod-Enter", run: () => (runLatest(), true) }])),
      ],
    });
    return () => view.destroy();
  }, [schema, initial, changed]);
  return <div ref={host} className="editor" />;
}
