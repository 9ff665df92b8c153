import type { WfAvatar } from './elements/avatar/avatar.ts';
import type { WfBadge } from './elements/badge/badge.ts';
import type { WfBanner } from './elements/banner/banner.ts';
import type { WfBreadcrumbs } from './elements/breadcrumbs/breadcrumbs.ts';
import type { WfButton } from './elements/button/button.ts';
import type { WfCard } from './elements/card/card.ts';
import type { WfCheckbox } from './elements/checkbox/checkbox.ts';
import type { WfCombobox } from './elements/combobox/combobox.ts';
import type { WfComposeInput } from './elements/compose-input/compose-input.ts';
import type { WfDialog } from './elements/dialog/dialog.ts';
import type { WfDivider } from './elements/divider/divider.ts';
import type { WfDrawer } from './elements/drawer/drawer.ts';
import type { WfErrorFallback } from './elements/error-fallback/error-fallback.ts';
import type { WfInput } from './elements/input/input.ts';
import type { WfList } from './elements/list/list.ts';
import type { WfListItem } from './elements/list-item/list-item.ts';
import type { WfNavSection } from './elements/nav-section/nav-section.ts';
import type { WfNavSidebar } from './elements/nav-sidebar/nav-sidebar.ts';
import type { WfPagination } from './elements/pagination/pagination.ts';
import type { WfPanel } from './elements/panel/panel.ts';
import type { WfPopover } from './elements/popover/popover.ts';
import type { WfProgress } from './elements/progress/progress.ts';
import type { WfScrollArea } from './elements/scroll-area/scroll-area.ts';
import type { WfSelect } from './elements/select/select.ts';
import type { WfSkeleton } from './elements/skeleton/skeleton.ts';
import type { WfSpinner } from './elements/spinner/spinner.ts';
import type { WfStatusDot } from './elements/status-dot/status-dot.ts';
import type { WfTabPanel } from './elements/tab-panel/tab-panel.ts';
import type { WfTable } from './elements/table/table.ts';
import type { WfTabs } from './elements/tabs/tabs.ts';
import type { WfTextInput } from './elements/text-input/text-input.ts';
import type { WfTextarea } from './elements/textarea/textarea.ts';
import type { WfToast } from './elements/toast/toast.ts';
import type { WfToastContainer } from './elements/toast-container/toast-container.ts';
import type { WfToggle } from './elements/toggle/toggle.ts';
import type { WfTooltip } from './elements/tooltip/tooltip.ts';
import type { WfUserPicker } from './elements/user-picker/user-picker.ts';

/** Every tag of the kit, with its class. */
export interface KitElements {
  'wf-avatar': WfAvatar;
  'wf-badge': WfBadge;
  'wf-banner': WfBanner;
  'wf-breadcrumbs': WfBreadcrumbs;
  'wf-button': WfButton;
  'wf-card': WfCard;
  'wf-checkbox': WfCheckbox;
  'wf-combobox': WfCombobox;
  'wf-compose-input': WfComposeInput;
  'wf-dialog': WfDialog;
  'wf-divider': WfDivider;
  'wf-drawer': WfDrawer;
  'wf-error-fallback': WfErrorFallback;
  'wf-input': WfInput;
  'wf-list': WfList;
  'wf-list-item': WfListItem;
  'wf-nav-section': WfNavSection;
  'wf-nav-sidebar': WfNavSidebar;
  'wf-pagination': WfPagination;
  'wf-panel': WfPanel;
  'wf-popover': WfPopover;
  'wf-progress': WfProgress;
  'wf-scroll-area': WfScrollArea;
  'wf-select': WfSelect;
  'wf-skeleton': WfSkeleton;
  'wf-spinner': WfSpinner;
  'wf-status-dot': WfStatusDot;
  'wf-tab-panel': WfTabPanel;
  'wf-table': WfTable;
  'wf-tabs': WfTabs;
  'wf-text-input': WfTextInput;
  'wf-textarea': WfTextarea;
  'wf-toast': WfToast;
  'wf-toast-container': WfToastContainer;
  'wf-toggle': WfToggle;
  'wf-tooltip': WfTooltip;
  'wf-user-picker': WfUserPicker;
  'wf-modal': WfDialog;
}

/** The `detail` of each of the kit's events. */
export interface KitEventDetails {
  'wf-change': { value: string };
  'wf-click': null;
  'wf-close': null;
  'wf-dismiss': null;
  'wf-expire': null;
  'wf-input': { value: string };
  'wf-page': { page: number };
  'wf-search': { term: string };
  /** `username` comes from `wf-user-picker`, and `value` from `wf-list-item`. */
  'wf-select': { username?: string; value?: string };
  'wf-send': { body: string };
  'wf-sort': { key: string; direction: 'ascending' | 'descending' };
  'wf-toggle': { open: boolean };
}

/** The kit's events, by name. */
export type KitEvents = { [Name in keyof KitEventDetails]: CustomEvent<KitEventDetails[Name]> };

declare global {
  interface HTMLElementTagNameMap extends KitElements {}
  interface GlobalEventHandlersEventMap extends KitEvents {}
}
