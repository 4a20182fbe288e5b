import {defaultKeymap, history, historyKeymap} from '@codemirror/commands'
import {lintGutter, nextDiagnostic, previousDiagnostic} from '@codemirror/lint'
import {Annotation, Transaction} from '@codemirror/state'
import {EditorView, highlightActiveLineGutter, highlightSpecialChars, keymap, lineNumbers} from '@codemirror/view'
import {colors, setColors} from './editor-colors.js'
import {setMarks, toOffset} from './editor-marks.js'
import type {Message, Point} from './render.js'
import type {ColorRange} from './source-colors.js'

export interface Editor {
  getText(): string
  /** Replace the text, without a call of `onEdit`. */
  setText(text: string): void
  showColors(ranges: ColorRange[]): void
  showMessages(messages: Message[]): void
  moveCursor(point: Point): void
}

const fromPage = Annotation.define<boolean>()

export function createEditor(parent: HTMLElement, onEdit: () => void): Editor {
  const view = new EditorView({
    parent,
    extensions: [
      lineNumbers(),
      lintGutter(),
      highlightActiveLineGutter(),
      highlightSpecialChars(),
      history(),
      colors,
      // Tab is not bound, so that it moves the focus on.
      keymap.of([...defaultKeymap, ...historyKeymap, {key: 'F8', run: nextDiagnostic, shift: previousDiagnostic}]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({'aria-label': 'Text', tabindex: '0'}),
      EditorView.updateListener.of(({docChanged, transactions}) => {
        if (docChanged && !transactions.some((transaction) => transaction.annotation(fromPage))) onEdit()
      })
    ]
  })

  return {
    getText: () => view.state.doc.toString(),
    setText(text) {
      const {length} = view.state.doc
      // Undo brings back a text that was replaced, but does not go back past the first one.
      const annotations = [fromPage.of(true), Transaction.addToHistory.of(length > 0)]
      view.dispatch({changes: {from: 0, to: length, insert: text}, selection: {anchor: 0}, annotations})
      view.dispatch(setColors([]), setMarks(view.state, []), {scrollIntoView: true})
    },
    showColors: (ranges) => view.dispatch(setColors(ranges)),
    showMessages: (messages) => view.dispatch(setMarks(view.state, messages)),
    moveCursor(point) {
      const anchor = toOffset(view.state.doc, point)
      view.dispatch({selection: {anchor}, effects: EditorView.scrollIntoView(anchor, {y: 'center'})})
      view.focus()
    }
  }
}
