import { type Row, mayReturnNull } from '../rows'

export const nullability = (): Row[] => [
  mayReturnNull(`AboutWindow.get_translator_credits EnumListItem.get_name EnumListItem.get_nick
     LeafletPage.get_child SqueezerPage.get_child StyleManager.get_display TabPage.get_child
     ViewStackPage.get_child`),
]
