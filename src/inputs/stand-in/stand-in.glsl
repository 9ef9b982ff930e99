// Draws a picture in place of one of Shadertoy's stock files. FACE_GLSL and `#define LOOK name` come first.

uniform vec2 size;
uniform vec3 tone, above, below;
uniform float contrast, seed, time;
// 1 when the top of the picture lands at v = 1, else -1.
uniform float upright;
out vec4 color;

// Natural surfaces vary mostly between orange and blue.
const vec3 WARM = vec3(1, .1, -1.1);

// Integer arithmetic gives the same picture on every GPU.
vec3 hash(vec3 cell) {
  uvec3 v = uvec3(ivec3(cell) + 4096);
  uint h = v.x * 0x8da6b343u ^ v.y * 0xd8163841u ^ (v.z + uint(seed)) * 0xcb1ab31fu;
  h = (h ^ h >> 15) * 0x2c1b3c6du;
  h = (h ^ h >> 13) * 0x297a2d39u;
  return vec3(uvec3(h >> 2, h >> 12, h >> 22) & 1023u) / 1023.;
}

// Three channels of value noise about zero, with `cells` to the unit square, over which it tiles.
vec3 noise(vec2 p, vec2 cells) {
  vec2 a = mod(floor(p * cells), cells), b = mod(a + 1., cells), t = smoothstep(0., 1., fract(p * cells));
  float layer = cells.x + 7. * cells.y;
  return mix(mix(hash(vec3(a, layer)), hash(vec3(b.x, a.y, layer)), t.x),
             mix(hash(vec3(a.x, b.y, layer)), hash(vec3(b, layer)), t.x), t.y) - .5;
}

// Scaled to a standard deviation of about 1.
vec3 fractal(vec2 p, vec2 cells) {
  vec3 sum = vec3(0);
  float gain = 2.9;
  for (int octave = 0; octave < 5; octave++, cells *= 2., gain *= .8) sum += gain * noise(p, cells);
  return sum;
}

// `light` and `hue` vary about zero. Dividing by the tone's brightness keeps its hue in the lights and the darks.
vec4 tinted(vec3 mean, float light, vec3 hue) {
  return vec4(mean + contrast * (light * mean / max(mean.g, .05) + .25 * (hue - dot(hue, vec3(1. / 3.)))), 1);
}

vec4 stone(vec2 p) {
  vec3 f = fractal(p, vec2(10));
  return tinted(tone, f.x, f.y * WARM);
}

vec4 grain(vec2 p) {
  vec3 f = fractal(p + vec2(0, .03) * noise(p, vec2(4)).x, vec2(4, 40));
  return tinted(tone, f.x, f.y * .3 * WARM);
}

vec4 weave(vec2 p) {
  vec3 along = fractal(p, vec2(2, 48)), across = fractal(p, vec2(48, 2));
  return tinted(tone, 1.2 * (max(along.x, across.x) - .56), vec3(0));
}

vec4 tiles(vec2 p) {
  vec2 q = p * vec2(4, 6);
  q.x += hash(vec3(0, floor(q.y), 1)).x;
  vec3 tile = hash(vec3(mod(floor(q), vec2(4, 6)), 2)) - .5, f = fractal(p, vec2(12));
  vec2 edge = (.5 - abs(fract(q) - .5)) * vec2(1.5, 1);
  float joint = 1. - smoothstep(.01, .05, min(edge.x, edge.y) + .006 * f.y);
  return tinted(tone, 1.6 * tile.x + .55 * f.x - 2.4 * joint + .24, 3. * tile.y * WARM);
}

vec4 cells(vec2 p) {
  const float COUNT = 9.;
  vec2 q = (p + .02 * noise(p, vec2(12)).xy) * COUNT;
  float nearest = 9., second = 9.;
  vec3 pebble;
  for (int i = 0; i < 9; i++) {
    vec2 cell = floor(q) + vec2(i % 3, i / 3) - 1.;
    vec3 h = hash(vec3(mod(cell, COUNT), 3));
    float d = distance(q, cell + .15 + .7 * h.xy);
    second = min(second, max(nearest, d));
    if (d < nearest) nearest = d, pebble = h;
  }
  float dome = sqrt(min(1., 2.5 * (second - nearest))) * (1. - .6 * nearest * nearest) * (.6 + .8 * pebble.z);
  return tinted(tone, 2.9 * (dome - .63) + .2 * fractal(p, vec2(24)).x, 5. * dome * (pebble.yxz - .5));
}

vec4 specks(vec2 p) {
  vec3 f = fractal(p, vec2(8)), h = hash(vec3(floor(p * 48.), 4));
  vec2 d = fract(p * 48.) - .25 - .5 * h.xy;
  return tinted(tone, .75 * f.x - .17, f.y * .6 * WARM) + vec4(vec3(exp(-dot(d, d) * 40.) * pow(h.z, 6.) * 1.5), 0);
}

// A street of houses under a sky: edges, lines and colours for the filters that are tried on a photograph.
vec4 scene(vec2 p) {
  p.x += time * .03;
  vec3 f = fractal(p, vec2(3, 6));
  float light = 1. + .2 * f.x + .5 * (p.y - .7);
  vec3 hue = vec3(-1.6, -.2, 1.8) * (1. - .4 * f.x);
  for (float row = 0.; row < 3.; row++) {
    float x = p.x * (11. - 3. * row) + row * .37;
    vec3 house = hash(vec3(floor(x), row, 5));
    if (p.y > .6 - .11 * row + .22 * house.x) continue;
    vec2 pane = vec2(x * 4., p.y * (34. - 8. * row));
    float window = step(.25, fract(pane.x)) * step(fract(pane.x), .75) * step(.45, fract(pane.y));
    light = .9 - .35 * row - 1.1 * house.y + .12 * f.y - .7 * step(.92, fract(x));
    light += window * (hash(vec3(floor(pane), row)).x > .85 ? 1. : -1.);
    hue = vec3(.9, .1, -1) + 2.5 * (house.z - .5) * WARM + 1.2 * (house.zxy - .5);
  }
  if (p.y < .2) {
    float line = step(abs(p.y - .09), .006) * step(.5, fract(p.x * 7.));
    light = (p.y > .17 ? .2 : -1.05) + .12 * fractal(p, vec2(20, 60)).x + 2.2 * line;
    hue = vec3(-.4, 0, .4);
  }
  return tinted(tone, light, hue);
}

float limb(vec2 p, vec2 a, vec2 b, float radius) {
  return distance(p, mix(a, b, clamp(dot(p - a, b - a) / dot(b - a, b - a), 0., 1.))) - radius;
}

// The signed distance to a dancing figure of height 1 that stands on the origin.
float figure(vec2 p, float phase) {
  vec2 hip = vec2(.04 * sin(phase), .46), neck = vec2(-.03 * sin(phase), .72);
  float d = min(limb(p, hip, neck, .085), distance(p, neck + vec2(0, .17)) - .08);
  for (float side = -1.; side < 2.; side += 2.) {
    vec2 elbow = neck + vec2(side * .2, -.05 + .08 * side * sin(phase));
    d = min(d, min(limb(p, neck, elbow, .04), limb(p, elbow, elbow + vec2(side * .08, .15 * cos(phase + side)), .035)));
    d = min(d, limb(p, hip + vec2(side * .04, 0), vec2(side * .14, .05), .05));
  }
  return d;
}

vec4 greenScreen(vec2 p) {
  vec2 q = vec2((p.x - .5) * size.x / size.y, p.y - .03) * 1.05;
  float d = figure(q, time * 4.);
  vec4 body = tinted(tone, -25. * d - .8 + .3 * fractal(q, vec2(8)).x, vec3(0));
  return mix(body, vec4(.05, .64, .15, 1), smoothstep(-.003, .003, d));
}

// Six frames of 40 texels on a clear ground, where shaders expect them.
vec4 sprites(vec2 p) {
  float frame = floor(p.x * 6.4);
  float d = figure(vec2(fract(p.x * 6.4) - .5, p.y * 1.2 - .09), frame * 1.047) - .06;
  return frame > 5. || d > 0. ? vec4(1, 1, 1, 0) : d > -.04 ? vec4(0, 0, 0, 1) : vec4(tone, 1);
}

// A colonnade between a ceiling and a floor. Around the horizon its mean is `tone`.
vec4 room(vec2 p) {
  vec3 d = normalize(directionAt(gl_FragCoord.xy));
  float around = atan(d.z, d.x) / 6.2831853 + .5, sharp = size.x > 64. ? 1. : 0.;
  float height = d.y / max(length(d.xz), 1e-4);
  vec3 middle = (4. * tone - .6 * (above + below)) / 2.8;
  vec3 mean = mix(middle, d.y > 0. ? above : below, smoothstep(.3, .85, abs(height)));
  float columns = mix(sin(around * 18.85), clamp(4. * sin(around * 75.4), -1., 1.), sharp);
  vec3 wall = fractal(vec2(around, d.y * .25 + .5), vec2(12)), plane = fractal(d.xz * .5 + .5, vec2(6));
  float onWall = 1. - smoothstep(.35, .75, abs(height));
  float light = mix(.45 * sharp * plane.x, .8 * columns + .5 * sharp * wall.x, onWall);
  return tinted(mean, light, sharp * onWall * wall.y * .6 * WARM);
}

void main() {
  vec2 p = gl_FragCoord.xy / size;
  color = LOOK(vec2(p.x, .5 + upright * (p.y - .5)));
}
