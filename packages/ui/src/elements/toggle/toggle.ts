import { define } from '../../lib/dom.ts';
import { WfCheckbox } from '../checkbox/checkbox.ts';

/**
 * A switch, for a setting that is on or off.
 * @tag wf-toggle
 */
export class WfToggle extends WfCheckbox {
  protected override get controlRole(): 'switch' {
    return 'switch';
  }
}

define('wf-toggle', WfToggle);
