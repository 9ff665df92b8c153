import './more.css';

export function showMore(section, picture) {
  section.innerHTML = `<p class="more">From a lazy chunk</p><img alt="Noise" src="${picture}">`;
}
