import type {State} from './state.js'
import type {Answer, Job, Results} from './worker.js'

/** How many milliseconds an outdated job gets to finish: a new worker takes time too. */
const patience: Record<keyof Results, number> = {render: 1000, color: 5000}
/** A draft shows only if the result takes longer than this, so that code does not flicker at each key. */
const draftDelay = 300

/** Run a task in a worker of its own. Only the result for the latest state is reported. */
export function createRunner<Task extends keyof Results>(
  task: Task,
  onResult: (result: Results[Task]) => void,
  onFailure: (reason: string) => void
): (state: State) => void {
  let worker: Worker | undefined
  let busy = false
  let waiting: State | undefined
  let deadline: number | undefined
  let draftTimer: number | undefined

  return (state) => {
    clearTimeout(draftTimer)
    waiting = state
    if (busy) deadline ??= setTimeout(abandon, patience[task])
    else next()
  }

  function next(): void {
    clearTimeout(draftTimer)
    clearTimeout(deadline)
    deadline = undefined
    busy = waiting !== undefined
    if (!waiting) return

    worker ??= start()
    worker.postMessage({task, state: waiting} satisfies Job)
    waiting = undefined
  }

  function abandon(): void {
    worker?.terminate()
    worker = undefined
    next()
  }

  function receive({result, isDraft}: Answer<Results[Task]>): void {
    if (isDraft) {
      if (!waiting) draftTimer = setTimeout(() => onResult(result), draftDelay)
    } else {
      if (!waiting) onResult(result)
      next()
    }
  }

  function start(): Worker {
    const started = new Worker(new URL('./worker.ts', import.meta.url), {type: 'module'})
    started.addEventListener('message', (event: MessageEvent<Answer<Results[Task]>>) => receive(event.data))
    started.addEventListener('error', (event) => {
      onFailure(event.message ?? 'its script did not load')
      abandon()
    })
    return started
  }
}
