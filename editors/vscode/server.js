import {serve} from 'yamd-cli/dist/lsp.js'

await serve()
