// What the admin pages and the account page both need before they draw.
import { loadElements } from '@workfort/ui';
import '../styles/pages.css';
import '../styles/text.css';
import '../styles/tables.css';
import '../styles/forms.css';

// Forms read and focus their fields as soon as they open, so these cannot wait for their first use.
await loadElements('wf-dialog', 'wf-select', 'wf-combobox', 'wf-checkbox', 'wf-table', 'wf-pagination');
