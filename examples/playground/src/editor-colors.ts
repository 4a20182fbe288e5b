import {StateEffect, StateField, type TransactionSpec} from '@codemirror/state'
import {Decoration, type DecorationSet, EditorView} from '@codemirror/view'
import type {ColorRange} from './source-colors.js'

const replace = StateEffect.define<DecorationSet>()

/** The colours come from a worker. Until new ones arrive, the old ones move with the text. */
export const colors: StateField<DecorationSet> = StateField.define({
  create: () => Decoration.none,
  update: (current, {changes, effects}) => effects.find((effect) => effect.is(replace))?.value ?? current.map(changes),
  provide: (field) => EditorView.decorations.from(field)
})

export function setColors(ranges: ColorRange[]): TransactionSpec {
  const marks = ranges.map(({from, to, style}) =>
    Decoration.mark({class: 'token', attributes: {style}}).range(from, to)
  )
  return {effects: replace.of(Decoration.set(marks))}
}
