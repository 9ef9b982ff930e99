// Jellyfish in linear light. A lamp on a bell's rim is many times brighter than white, and that excess is what glows.
#include <noise>
#include <post>
#include <sdf>

const float TURN = 6.2831853;
const float STRANDS = 14.; // in the front layer; those behind have fewer
const vec2 CELL = vec2(3.7, 7.6); // the room that a jellyfish has, in radii of its bell
const float LENGTH = 5.2; // of the longest tentacle
const float TILT = .24; // seen from a little below, the rim is an ellipse this flat
const float START = 19.; // seconds into the swim, when one jellyfish is in the middle
const float LAMP = .018; // its radius
const float LAMP_RADIANCE = 150.;

// Close to exp(-square) and of the same area, without the exponential.
float falloff(float square) {
  float rest = max(1. - square / 4.75, 0.);
  return (rest * rest) * (rest * rest);
}

// Close to sin(angle), from two parabolas.
float wave(float angle) {
  float part = 1. - 2. * fract(angle / TURN);
  return 4. * part * (1. - abs(part));
}

// A line `gap` away. Blurred, it spreads the same light over a greater width, so it is never thin enough for stairs.
float stroke(float gap, float thickness, float blur) {
  float width = thickness + blur;
  return falloff(gap * gap / (width * width)) * thickness / width;
}

// Each stroke of the bell sends a wave down whatever trails from it.
float sway(float below, float beat, float seed) {
  return below * (.07 * wave(1.5 * below - .7 * beat + seed) + .02 * wave(3.1 * below - beat + 3. * seed));
}

vec3 bell(vec2 point, float blur, vec3 cool, vec3 warm) {
  float dome = length(point / vec2(1, point.y > 0. ? .9 : TILT)), rim = length(point / vec2(1, TILT));
  // Jelly is clear face on, and shows where the eye looks along it.
  float edge = min(dome, 1.), cube = edge * edge * edge;
  float thickness = .05 + .55 * cube * cube * edge * smoothstep(-.2, .3, point.y);
  vec3 light = cool * thickness * (1. - smoothstep(-blur, blur, dome - 1.));
  light += 2.5 * cool * stroke((rim - 1.) * rim / max(length(point / vec2(1, TILT * TILT)), 1e-4), .012, blur);
  vec2 heart = (point - vec2(0, .42 - .5 * point.x * point.x)) * vec2(2.7, 6);
  return light + warm * 2.6 * falloff(dot(heart, heart));
}

// A rib runs from the crown to a lamp on the rim, and goes on as a tentacle.
float strand(vec2 point, vec2 lamp, float beat, float blur) {
  float below = lamp.y - point.y, square = lamp.x * lamp.x, gap, strength;
  if (below < 0.) {
    float up = min(-below / (.9 - lamp.y), .999), across = sqrt(1. - up * up);
    gap = (point.x - lamp.x * across) * across * inversesqrt(1. - up * up * (1. - square));
    strength = .7 * (1. - up * up * up);
  } else {
    // The sines of three and five times the lamp's angle give each tentacle its own phase and length.
    float thrice = lamp.x * (3. - 4. * square), fivefold = lamp.x * (5. + square * (16. * square - 20.));
    gap = point.x - lamp.x * (.5 + .5 * falloff(.33 * below * below)) - sway(below, beat, 1.3 * thrice);
    strength = 1.1 * (1. - smoothstep(0., LENGTH * (.8 + .2 * fivefold), below));
  }
  return strength * stroke(gap, .007, blur);
}

// All the strands of one jellyfish, the first at `angle`, and the lamp that is nearest.
vec3 strands(vec2 point, float count, float angle, float beat, float blur, vec3 cool, vec3 warm) {
  vec2 heading = vec2(sin(angle), cos(angle)), turn = vec2(sin(TURN / count), cos(TURN / count)), nearest = heading;
  float total = 0., least = 1e3;
  for (float i = 0.; i < count; i++) {
    vec2 lamp = heading * vec2(1, TILT);
    total += strand(point, lamp, beat, blur);
    float square = dot(point - lamp, point - lamp);
    if (square < least) least = square, nearest = heading;
    heading = turn.y * heading + turn.x * vec2(heading.y, -heading.x);
  }
  // A flash runs round the rim.
  float flash = exp(4. * dot(nearest, normalize(vec2(wave(.8 * beat + .25 * TURN), -wave(.8 * beat)))) - 4.), width = LAMP + blur;
  float spot = falloff(least / (width * width)) * LAMP * LAMP / (width * width);
  return cool * total + mix(cool, warm, flash) * LAMP_RADIANCE * (.1 + flash) * spot;
}

// Frilled arms hang from the middle.
float arms(vec2 point, float beat, float blur) {
  float below = max(.3 - point.y, 0.), total = 0.;
  for (float arm = -1.; arm < 2.; arm++) {
    float girth = smoothstep(0., .7, below) * (1. - smoothstep(.6, 3.9 - .6 * arm * arm, below));
    float frill = .1 * girth * wave(9. * below - beat + 2. * arm + 1.2 * wave(4. * below + arm));
    float gap = point.x - .13 * arm * min(below + .5, 1.4) - sway(below, beat, .7 * arm);
    total += girth * (1.1 * stroke(gap - frill, .014, blur) + .22 * stroke(gap - .5 * frill, .09, blur));
  }
  return total;
}

// One layer of the swarm: columns that rise at their own pace, with at most one jellyfish to a cell.
vec3 swarm(vec2 point, float layer, float blur, vec3 cool, vec3 warm) {
  float column = round(point.x / CELL.x);
  point.y -= (iTime + START) * (.2 + .14 * noiseRandom(column + layer)) + CELL.y * (.618 * column + .16);
  vec2 cell = vec2(column, round(point.y / CELL.y - .18));
  vec3 random = noiseRandom3(vec3(cell, layer));
  point = (point - cell * CELL - vec2(.3 * random.x - .15, 3.9)) / (.72 + .28 * random.y);
  if (abs(point.x) > 1.35 || point.y > 1.2 || point.y < -LENGTH - TILT) return vec3(0);

  // The bell narrows from the crown down, and grows taller as it does.
  float beat = (1.3 + .5 * random.z) * iTime + TURN * random.x;
  point.x *= 1. + .11 * wave(beat + 1.4 * point.y) * falloff(.42 * point.y * point.y);
  point.y *= 1. - .07 * wave(beat) * smoothstep(-1., .5, point.y);
  vec3 light = bell(point, blur, cool, warm) + warm * arms(point, beat, blur);
  return light + strands(point, STRANDS - 5. * layer, .06 * iTime + random.y, beat, blur, cool, warm);
}

// The canvas's area is 4, whatever its shape.
float pixelSize() { return 2. / sqrt(iResolution.x * iResolution.y); }
vec2 placeAt(vec2 at) { return (at - .5 * iResolution.xy) * pixelSize(); }

// Each layer is smaller, dimmer and softer than the one in front, and the water takes its reds. All swim at a slant.
vec3 layerAt(vec2 place, float layer, float blur, vec3 cool, vec3 warm) {
  float zoom = 3.7 * pow(1.9, layer);
  vec3 light = swarm(zoom * sdfRotate(place, .5) + 1.85 * layer, layer, zoom * blur, cool, warm);
  return light * pow(vec3(.13, .24, .33), vec3(layer));
}
