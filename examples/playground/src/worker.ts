import {render} from './render.js'
import type {State} from './state.js'

addEventListener('message', async (event: MessageEvent<State>) => postMessage(await render(event.data)))
