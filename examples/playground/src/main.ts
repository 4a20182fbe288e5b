import {createEditor} from './editor.js'
import {flavors, toFlavor} from './flavors.js'
import {listMessages} from './messages.js'
import {createPreview} from './preview.js'
import type {Output, Result} from './render.js'
import {createRunner} from './runner.js'
import {samples} from './samples.js'
import {decodeState, encodeState, type State} from './state.js'
import {setUpTabs} from './tabs.js'

/** Laying out more than this many characters would hold up the editor. */
const maxShownLength = 500_000
/** Browsers limit how often the address may change. */
const saveDelay = 300

const editor = createEditor(find('editor'), edit)
const options = find<HTMLTextAreaElement>('options')
const dialect = find<HTMLSelectElement>('dialect')
const flavor = find<HTMLSelectElement>('flavor')
const showPreview = createPreview(find('frame'))
const requestRender = createRunner('render', showResult, (reason) =>
  showResult({problem: `Rendering stopped: ${reason}. Edit the text to retry.`})
)
// The editor works without colours too.
const requestColors = createRunner('color', editor.showColors, () => editor.showColors([]))
let output: Output = {html: '', preview: '', tree: '', messages: []}
let saveTimer: number | undefined

setUpTabs(find('tabs'), showOutput)
flavor.append(...Object.entries(flavors).map(([value, label]) => new Option(label, value)))
flavor.addEventListener('change', edit)
options.addEventListener('input', edit)
dialect.addEventListener('change', () => {
  if (Object.values(samples).includes(editor.getText())) editor.setText(samples[dialect.value] ?? '')
  edit()
})
addEventListener('hashchange', load)
if (!location.hash) editor.setText(samples[dialect.value] ?? '')
load()

function find<Kind extends HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind
}

function readState(): State {
  return {dialect: dialect.value, flavor: toFlavor(flavor.value), options: options.value, text: editor.getText()}
}

/** A damaged link never replaces text, and stays in the address until the next edit. */
async function load(): Promise<void> {
  clearTimeout(saveTimer)
  const {state, damaged} = location.hash ? await decodeState(location.hash.slice(1)) : {damaged: false}
  const usable = state && !(damaged && editor.getText())

  if (usable) {
    dialect.value = state.dialect
    flavor.value = state.flavor ?? ''
    options.value = state.options
    editor.setText(state.text)
    if (state.options) find<HTMLDetailsElement>('settings').open = true
  }

  const outcome = usable ? 'The editor has the part that could be read.' : 'Nothing was loaded from it.'
  find('link-problem').textContent = damaged ? `This link is damaged or cut short. ${outcome}` : ''
  render()
}

function edit(): void {
  clearTimeout(saveTimer)
  saveTimer = setTimeout(save, saveDelay)
  render()
}

async function save(): Promise<void> {
  const timer = saveTimer
  const fragment = await encodeState(readState())
  if (timer !== saveTimer) return
  if (fragment) history.replaceState(null, '', `#${fragment}`)
  find('link-problem').textContent = fragment ? '' : 'The text is too long for the address. Copy it to keep it.'
}

function render(): void {
  const state = readState()
  find('status').textContent = 'Rendering…'
  requestRender(state)
  requestColors(state)
}

function showResult(result: Result): void {
  const failed = 'problem' in result
  find('status').textContent = ''
  find('render-problem').textContent = failed ? result.problem : ''
  options.setAttribute('aria-invalid', String(failed && result.inOptions === true))
  if (failed) return

  output = result
  editor.showMessages(output.messages)
  find('count').textContent = String(output.messages.length)
  showOutput()
}

function showOutput(): void {
  if (!find('preview').hidden) showPreview(output.preview)
  if (!find('html').hidden) find('html').textContent = shorten(output.html)
  if (!find('tree').hidden) find('tree').textContent = shorten(output.tree)
  if (!find('messages').hidden) find('messages').replaceChildren(...listMessages(output.messages, editor.moveCursor))
}

function shorten(text: string): string {
  const rest = text.length - maxShownLength
  return rest > 0 ? `${text.slice(0, maxShownLength)}\n\n… and ${rest} more characters` : text
}
