import type { FortSummary } from '@workfort/contract';
import { BOOT_ELEMENT, type BootData } from '@workfort/contract/boot';

export const boot: BootData = JSON.parse(document.getElementById(BOOT_ELEMENT)?.textContent ?? '{"forts":[]}');

/** This page's fort. Outside every fort, the product stands in for it. */
export const fort: FortSummary = boot.fort ?? { name: '', label: 'WorkFort' };

/** `/forts/{f}`, with no trailing slash. */
export const base: string = `/forts/${fort.name}`;

/** Where the BFF proxies a service, with no trailing slash. */
export function mountOf(service: string): string {
  return `${base}/api/${service}`;
}
