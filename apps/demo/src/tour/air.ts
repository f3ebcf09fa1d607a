import { interval, mapTo, merge, slice } from '@weirx/ports/air';

export const stream = slice(0, 5, merge([mapTo('x', interval(300)), mapTo('y', interval(500))]));
