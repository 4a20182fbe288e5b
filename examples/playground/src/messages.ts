import type {Message, Point} from './render.js'

export const maxMessages = 500

/** A button for each message, which moves the editor's cursor to its place. */
export function listMessages(messages: Message[], moveCursor: (point: Point) => void): HTMLElement[] {
  if (messages.length === 0) return [element('p', 'No messages.')]

  const buttons = messages.slice(0, maxMessages).map(({reason, ruleId = '', start}) => {
    const place = `${start.line}:${start.column}`
    const button = document.createElement('button')
    button.append(element('b', place), ' ', element('span', reason), ' ', element('small', ruleId))
    button.addEventListener('click', () => moveCursor(start))
    return button
  })
  return messages.length > maxMessages
    ? [...buttons, element('p', `And ${messages.length - maxMessages} more.`)]
    : buttons
}

function element(name: string, textContent: string): HTMLElement {
  return Object.assign(document.createElement(name), {textContent})
}
