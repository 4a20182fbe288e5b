import {serve} from 'yamd-cli/dist/lsp/index.js'

await serve()
