export {
  createFilterPrompt,
  type FilterAnswer,
  type FilterPrompt,
} from './formats/answers/filter-prompt.js'
