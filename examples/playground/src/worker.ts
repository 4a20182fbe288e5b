import type {Result} from './render.js'
import type {ColorRange} from './source-colors.js'
import type {State} from './state.js'

/** What each task answers. */
export interface Results {
  render: Result
  color: ColorRange[]
}

export interface Job {
  task: keyof Results
  state: State
}

export interface Answer<Value> {
  result: Value
  /** Whether a better result for the same job will follow. */
  isDraft: boolean
}

// A rejected promise does not reach the page, but a reported error does.
addEventListener('message', (event: MessageEvent<Job>) => run(event.data).catch(reportError))

/** A worker loads only the code of its own task. */
async function run({task, state}: Job): Promise<void> {
  if (task === 'render') {
    const {render} = await import('./render.js')
    answer({result: await render(state, (result) => answer({result, isDraft: true})), isDraft: false})
  } else {
    const {colorSource} = await import('./source-colors.js')
    answer({result: await colorSource(state), isDraft: false})
  }
}

function answer(message: Answer<Results[keyof Results]>): void {
  postMessage(message)
}
