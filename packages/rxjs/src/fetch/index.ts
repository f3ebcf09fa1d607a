export { fromFetch } from './from-fetch.js';
