import type {Result} from './render.js'
import type {State} from './state.js'

/** How many milliseconds an outdated job gets to finish: a new worker takes time too. */
const patience = 1000

/** Render in a worker. Only the result for the latest state is reported. */
export function createRenderer(onResult: (result: Result) => void): (state: State) => void {
  let worker: Worker | undefined
  let busy = false
  let waiting: State | undefined
  let deadline: number | undefined

  return (state) => {
    waiting = state
    if (busy) deadline ??= setTimeout(abandon, patience)
    else next()
  }

  function next(): void {
    clearTimeout(deadline)
    deadline = undefined
    busy = waiting !== undefined
    if (!busy) return

    worker ??= start()
    worker.postMessage(waiting)
    waiting = undefined
  }

  function abandon(): void {
    worker?.terminate()
    worker = undefined
    next()
  }

  function start(): Worker {
    const started = new Worker(new URL('./worker.ts', import.meta.url), {type: 'module'})
    started.addEventListener('message', (event: MessageEvent<Result>) => {
      if (!waiting) onResult(event.data)
      next()
    })
    started.addEventListener('error', (event) => {
      onResult({problem: `Rendering stopped: ${event.message ?? 'its script did not load'}. Edit the text to retry.`})
      abandon()
    })
    return started
  }
}
