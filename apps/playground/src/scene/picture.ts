import { svg } from '../elements.js';
import type { Canal, Side } from './canal.js';

const [width, height] = [720, 360];
const towpath = 180;
const gateLift = 112;

const shape = (name: string, d: string): SVGElement => svg('path', { class: name, d });
const at = (x: number, y: number, ...children: SVGElement[]): SVGElement =>
  svg('g', { transform: `translate(${x} ${y})` }, ...children);

/** Draws the scene as it is at `time`, which moves the clouds and the ripples. */
export function drawCanal(canal: Canal, time: number): SVGElement {
  const { lower, upper, water, boat, keeper } = canal;
  const afloat = boat.x < lower.gate ? lower.water : boat.x > upper.gate ? upper.water : water;
  const cloud = (x: number, y: number, pace: number): SVGElement =>
    at(
      ((x + time * pace) % (width + 120)) - 100,
      y,
      shape('cloud', 'M0 0a13 13 0 0 1 8-25a20 20 0 0 1 38-4a15 15 0 0 1 16 29z'),
    );
  const tree = (x: number, y: number, r: number): SVGElement =>
    at(x, y, shape('timber', 'M-2 0v-20h4v20z'), svg('circle', { class: 'tree', cy: -14 - r, r }));
  const pound = (left: number, right: number, level: number): SVGElement => {
    const surface = Array.from({ length: (right - left) / 10 + 1 }, (_, step) => {
      const x = left + step * 10;
      return `${x} ${(level + Math.sin(x / 16 + time / 350) * 1.4).toFixed(1)}`;
    });
    return shape('water', `M${surface.join('L')}V${height}H${left}Z`);
  };

  return svg(
    'svg',
    { viewBox: `0 0 ${width} ${height}`, role: 'img', 'aria-label': 'A boat passes through a canal lock' },
    shape('sky', `M0 0H${width}V${height}H0Z`),
    svg('circle', { class: 'sun', cx: 630, cy: 58, r: 24 }),
    cloud(190, 66, 0.006),
    cloud(620, 96, 0.009),
    shape('far-hills', `M0 178Q110 112 250 160T500 138T${width} 140V${height}H0Z`),
    shape('hills', `M0 226Q130 222 ${lower.gate} ${towpath}H${upper.gate}Q600 160 ${width} 172V${height}H0Z`),
    tree(44, 228, 17),
    tree(80, 226, 12),
    tree(590, 174, 13),
    tree(672, 174, 18),
    shape('wall', `M${lower.gate} ${towpath}H${upper.gate}V${height}H${lower.gate}Z`),
    ...[1, 2, 3, 4, 5, 6].map((course) =>
      shape('mortar', `M${lower.gate} ${towpath + course * 20}H${upper.gate}`),
    ),
    at(keeper.x, towpath, drawKeeper(keeper.x)),
    at(boat.x, afloat + Math.sin(time / 450) * 1.2, drawBoat(boat)),
    pound(0, lower.gate, lower.water),
    pound(lower.gate, upper.gate, water),
    pound(upper.gate, width, upper.water),
    drawGate(lower, 320),
    drawGate(upper, 262),
    shape('bed', `M0 320H${upper.gate - 8}V262H${width}V${height}H0Z`),
  );
}

function drawGate({ gate, raised }: Side, sill: number): SVGElement {
  const lift = raised * gateLift;
  const top = towpath + 6 - lift;
  return at(
    gate,
    0,
    shape('frame', `M-9 ${sill}V62H9V${sill}M0 62V${top}`),
    svg('rect', { class: 'gate', x: -6, y: top, width: 12, height: sill - towpath - 6, rx: 2 }),
    svg(
      'g',
      { transform: `translate(0 58) rotate(${lift * 4})` },
      svg('circle', { class: 'wheel', r: 11 }),
      shape('wheel', 'M-11 0H11M0 -11V11'),
    ),
  );
}

function drawBoat({ heading, smoke }: Canal['boat']): SVGElement {
  const puffs = [0, 1, 2].flatMap((puff) => {
    const age = ((smoke - puff * 330) % 1000) / 1000;
    return age > 0
      ? svg('circle', {
          class: 'cloud',
          cx: -22 - age * 30,
          cy: -44 - age * 22,
          r: 3 + age * 6,
          opacity: 1 - age,
        })
      : [];
  });
  return svg(
    'g',
    { class: 'boat', transform: `scale(${heading} 1)` },
    ...puffs,
    shape('timber', 'M-26 -28v-12h8v12z'),
    shape('cabin', 'M-42 -10v-19h62l10 19z'),
    ...[-28, -10, 8].map((cx) => svg('circle', { class: 'porthole', cx, cy: -20, r: 4 })),
    shape('hull', 'M-58 -12H46L62 -17Q56 12 34 12H-48Q-58 6 -58 -12z'),
  );
}

function drawKeeper(x: number): SVGElement {
  const stride = 1 + Math.abs(Math.sin(x / 6)) * 4;
  return svg(
    'g',
    {},
    shape('legs', `M${-stride} -1L0 -13L${stride} -1`),
    svg('rect', { class: 'hull', x: -5, y: -27, width: 10, height: 16, rx: 4 }),
    svg('circle', { class: 'face', cy: -32, r: 5 }),
  );
}
