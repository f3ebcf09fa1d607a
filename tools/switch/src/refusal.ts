/** Why a project is left as it is, in words for its owner. */
export class Refusal extends Error {}
