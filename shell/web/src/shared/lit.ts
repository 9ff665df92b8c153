export { modules } from 'virtual:lent/lit';
