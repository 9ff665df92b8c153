import { type Wrapper, wrap } from './wrap.ts';

/** `<wf-avatar>` */
export const Avatar: Wrapper<'wf-avatar'> = wrap('wf-avatar');
/** `<wf-badge>` */
export const Badge: Wrapper<'wf-badge'> = wrap('wf-badge');
/** `<wf-banner>` */
export const Banner: Wrapper<'wf-banner'> = wrap('wf-banner');
/** `<wf-breadcrumbs>` */
export const Breadcrumbs: Wrapper<'wf-breadcrumbs'> = wrap('wf-breadcrumbs');
/** `<wf-button>` */
export const Button: Wrapper<'wf-button'> = wrap('wf-button');
/** `<wf-card>` */
export const Card: Wrapper<'wf-card'> = wrap('wf-card');
/** `<wf-checkbox>` */
export const Checkbox: Wrapper<'wf-checkbox'> = wrap('wf-checkbox');
/** `<wf-combobox>` */
export const Combobox: Wrapper<'wf-combobox'> = wrap('wf-combobox');
/** `<wf-compose-input>` */
export const ComposeInput: Wrapper<'wf-compose-input'> = wrap('wf-compose-input');
/** `<wf-dialog>` */
export const Dialog: Wrapper<'wf-dialog'> = wrap('wf-dialog');
/** `<wf-divider>` */
export const Divider: Wrapper<'wf-divider'> = wrap('wf-divider');
/** `<wf-drawer>` */
export const Drawer: Wrapper<'wf-drawer'> = wrap('wf-drawer');
/** `<wf-error-fallback>` */
export const ErrorFallback: Wrapper<'wf-error-fallback'> = wrap('wf-error-fallback');
/** `<wf-input>` */
export const Input: Wrapper<'wf-input'> = wrap('wf-input');
/** `<wf-list>` */
export const List: Wrapper<'wf-list'> = wrap('wf-list');
/** `<wf-list-item>` */
export const ListItem: Wrapper<'wf-list-item'> = wrap('wf-list-item');
/** `<wf-modal>` */
export const Modal: Wrapper<'wf-modal'> = wrap('wf-modal');
/** `<wf-nav-section>` */
export const NavSection: Wrapper<'wf-nav-section'> = wrap('wf-nav-section');
/** `<wf-nav-sidebar>` */
export const NavSidebar: Wrapper<'wf-nav-sidebar'> = wrap('wf-nav-sidebar');
/** `<wf-pagination>` */
export const Pagination: Wrapper<'wf-pagination'> = wrap('wf-pagination');
/** `<wf-panel>` */
export const Panel: Wrapper<'wf-panel'> = wrap('wf-panel');
/** `<wf-popover>` */
export const Popover: Wrapper<'wf-popover'> = wrap('wf-popover');
/** `<wf-progress>` */
export const Progress: Wrapper<'wf-progress'> = wrap('wf-progress');
/** `<wf-scroll-area>` */
export const ScrollArea: Wrapper<'wf-scroll-area'> = wrap('wf-scroll-area');
/** `<wf-select>` */
export const Select: Wrapper<'wf-select'> = wrap('wf-select');
/** `<wf-skeleton>` */
export const Skeleton: Wrapper<'wf-skeleton'> = wrap('wf-skeleton');
/** `<wf-spinner>` */
export const Spinner: Wrapper<'wf-spinner'> = wrap('wf-spinner');
/** `<wf-status-dot>` */
export const StatusDot: Wrapper<'wf-status-dot'> = wrap('wf-status-dot');
/** `<wf-tab-panel>` */
export const TabPanel: Wrapper<'wf-tab-panel'> = wrap('wf-tab-panel');
/** `<wf-table>` */
export const Table: Wrapper<'wf-table'> = wrap('wf-table');
/** `<wf-tabs>` */
export const Tabs: Wrapper<'wf-tabs'> = wrap('wf-tabs');
/** `<wf-text-input>` */
export const TextInput: Wrapper<'wf-text-input'> = wrap('wf-text-input');
/** `<wf-textarea>` */
export const Textarea: Wrapper<'wf-textarea'> = wrap('wf-textarea');
/** `<wf-toast>` */
export const Toast: Wrapper<'wf-toast'> = wrap('wf-toast');
/** `<wf-toast-container>` */
export const ToastContainer: Wrapper<'wf-toast-container'> = wrap('wf-toast-container');
/** `<wf-toggle>` */
export const Toggle: Wrapper<'wf-toggle'> = wrap('wf-toggle');
/** `<wf-tooltip>` */
export const Tooltip: Wrapper<'wf-tooltip'> = wrap('wf-tooltip');
/** `<wf-user-picker>` */
export const UserPicker: Wrapper<'wf-user-picker'> = wrap('wf-user-picker');
