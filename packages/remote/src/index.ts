export type Endpoint = object;
