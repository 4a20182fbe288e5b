import type {Message} from './render.js'

const maxMessages = 500

/** A button for each message, which moves the editor's cursor to its place. */
export function listMessages(messages: Message[], editor: HTMLTextAreaElement): HTMLElement[] {
  if (messages.length === 0) return [element('p', 'No messages.')]

  const buttons = messages.slice(0, maxMessages).map(({reason, ruleId = '', line = 1, column = 1}) => {
    const button = document.createElement('button')
    button.append(element('b', `${line}:${column}`), ' ', element('span', reason), ' ', element('small', ruleId))
    button.addEventListener('click', () => moveCursor(editor, line, column))
    return button
  })
  return messages.length > maxMessages
    ? [...buttons, element('p', `And ${messages.length - maxMessages} more.`)]
    : buttons
}

function element(name: string, textContent: string): HTMLElement {
  return Object.assign(document.createElement(name), {textContent})
}

function moveCursor(editor: HTMLTextAreaElement, line: number, column: number): void {
  const offset = editor.value.split('\n', line - 1).reduce((sum, text) => sum + text.length + 1, column - 1)
  // Taking the focus is what scrolls to the cursor.
  editor.blur()
  editor.setSelectionRange(offset, offset)
  editor.focus()
}
