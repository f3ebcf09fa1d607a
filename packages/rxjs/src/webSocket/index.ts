export { webSocket, WebSocketSubject, type WebSocketSubjectConfig } from '../declared/web-socket.js';
