import { getAuthClient } from '@workfort/auth';
import type { ServiceProps } from '@workfort/ui';
import { html, LitElement, nothing } from 'lit';
import { type Board, type Task, tasksApi } from './api';

export class App extends LitElement {
  static properties = { board: { state: true }, problem: { state: true } };

  declare board?: Board;
  declare problem?: string;
  readonly #props: ServiceProps;
  readonly #api: ReturnType<typeof tasksApi>;

  constructor(props: ServiceProps) {
    super();
    this.#props = props;
    this.#api = tasksApi(props.apiBase);
    this.#show(this.#api.load());
  }

  /** Renders in light DOM, where style.css applies. */
  createRenderRoot() {
    return this;
  }

  async #show(request: Promise<Board>): Promise<void> {
    try {
      this.board = await request;
      this.problem = undefined;
      this.#props.setBadge(this.board.tasks.length);
    } catch (error) {
      this.problem = (error as Error).message;
    }
  }

  async #add(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const form = event.currentTarget as HTMLFormElement;
    await this.#show(this.#api.add(String(new FormData(form).get('title'))));
    if (!this.problem) form.reset();
  }

  #row(task: Task) {
    return html`
      <li>
        <span>${task.title}<small>${task.author}</small></span>
        <wf-button variant="text" @click=${() => this.#show(this.#api.remove(task.id))}>Done</wf-button>
      </li>
    `;
  }

  render() {
    const clear = html`<wf-button @click=${() => this.#show(this.#api.clear())}>Clear all</wf-button>`;
    return html`
      <section class="tasks">
        <header>
          <div>
            <h2>Tasks</h2>
            <p>Hello, ${getAuthClient().getUser()?.displayName}</p>
          </div>
          ${this.board?.canClear ? clear : nothing}
        </header>
        ${this.problem ? html`<wf-banner variant="error" headline=${this.problem}></wf-banner>` : nothing}
        <form @submit=${this.#add}>
          <wf-input name="title" label="New task" required></wf-input>
          <wf-button type="submit" variant="filled">Add</wf-button>
        </form>
        <ul>
          ${this.board?.tasks.map((task) => this.#row(task))}
          ${this.board?.tasks.length === 0 ? html`<li class="empty">Nothing to do</li>` : nothing}
        </ul>
      </section>
    `;
  }
}
