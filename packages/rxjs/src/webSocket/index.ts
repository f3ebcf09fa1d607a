export { webSocket, WebSocketSubject, type WebSocketSubjectConfig } from './web-socket-subject.js';
