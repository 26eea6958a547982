// What draws the open list of a combo box or a completer. Their owners keep the state and take the keys, so
// nothing is lost while a browser fetches this.
import { CompositionField } from '../view/CompositionField';
import { ComboPopup } from './ComboPopup';
import { ListPopup } from './ListPopup';

export default { ComboPopup, ListPopup, CompositionField };
