export type * from 'yamd-grammars'
export {default} from 'yamd-grammars'
