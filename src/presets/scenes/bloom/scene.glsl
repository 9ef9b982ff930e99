// The scene in linear light. A lamp on a bell's rim is many times brighter than white, and that excess is what glows.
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

// A line `gap` away. Blurred, it spreads the same light over a greater width, so it is never thin enough for stairs.
float stroke(float gap, float thickness, float blur) {
  float width = thickness + blur;
  return exp(-gap * gap / (width * width)) * thickness / width;
}

// Each stroke of the bell sends a wave down whatever trails from it.
float sway(float below, float beat, float seed) {
  return below * (.07 * sin(1.5 * below - .7 * beat + seed) + .02 * sin(3.1 * below - beat + 3. * seed));
}

vec3 bell(vec2 point, float blur, vec3 cool, vec3 warm) {
  float dome = length(point / vec2(1, point.y > 0. ? .9 : TILT)), rim = length(point / vec2(1, TILT));
  // Jelly is clear face on, and shows where the eye looks along it.
  float thickness = .05 + .55 * pow(min(dome, 1.), 7.) * smoothstep(-.2, .3, point.y);
  vec3 light = cool * thickness * (1. - smoothstep(-blur, blur, dome - 1.));
  light += 2.5 * cool * stroke((rim - 1.) * rim / max(length(point / vec2(1, TILT * TILT)), 1e-4), .012, blur);
  vec2 heart = (point - vec2(0, .42 - .5 * point.x * point.x)) * vec2(2.7, 6);
  return light + warm * 2.6 * exp(-dot(heart, heart));
}

// A rib runs from the crown to a lamp on the rim, and goes on as a tentacle.
vec3 strand(vec2 point, float angle, float beat, float blur, vec3 cool, vec3 warm) {
  vec2 lamp = vec2(sin(angle), TILT * cos(angle));
  float below = lamp.y - point.y, gap, strength;
  if (below < 0.) {
    float up = min(-below / (.9 - lamp.y), .999), across = sqrt(1. - up * up);
    gap = (point.x - lamp.x * across) * across / length(vec2(across, lamp.x * up));
    strength = .7 * (1. - up * up * up);
  } else {
    gap = point.x - lamp.x * (.5 + .5 * exp(-.3 * below * below)) - sway(below, beat, 1.3 * sin(3. * angle));
    strength = 1.1 * (1. - smoothstep(0., LENGTH * (.8 + .2 * sin(5. * angle)), below));
  }
  vec3 light = cool * strength * stroke(gap, .007, blur);
  if (abs(below) > 3. * (LAMP + blur)) return light;
  // A flash runs round the rim.
  float flash = exp(4. * sin(angle - .8 * beat) - 4.);
  float spot = stroke(point.x - lamp.x, LAMP, blur) * stroke(below, LAMP, blur);
  return light + mix(cool, warm, flash) * LAMP_RADIANCE * (.1 + flash) * spot;
}

// Frilled arms hang from the middle.
float arms(vec2 point, float beat, float blur) {
  float below = max(.3 - point.y, 0.), total = 0.;
  for (float arm = -1.; arm < 2.; arm++) {
    float girth = smoothstep(0., .7, below) * (1. - smoothstep(.6, 3.9 - .6 * arm * arm, below));
    float frill = .1 * girth * sin(9. * below - beat + 2. * arm + 1.2 * sin(4. * below + arm));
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
  if (abs(point.x) > 1.5 || point.y > 1.2 || point.y < -LENGTH - TILT) return vec3(0);

  // The bell narrows from the crown down, and grows taller as it does.
  float beat = (1.3 + .5 * random.z) * iTime + TURN * random.x;
  point.x *= 1. + .11 * sin(beat + 1.4 * point.y) * exp(-.4 * point.y * point.y);
  point.y *= 1. - .07 * sin(beat) * smoothstep(-1., .5, point.y);
  vec3 light = bell(point, blur, cool, warm) + warm * arms(point, beat, blur);
  float strands = STRANDS - 5. * layer;
  for (float i = 0.; i < strands; i++) {
    light += strand(point, TURN * i / strands + .06 * iTime + random.y, beat, blur, cool, warm);
  }
  return light;
}

void mainImage(out vec4 color, in vec2 at) {
  // The canvas's area is 4, whatever its shape, and the swarm swims up at a slant.
  float pixel = 2. / sqrt(iResolution.x * iResolution.y);
  vec2 place = (at - .5 * iResolution.xy) * pixel, point = sdfRotate(place, .5);
  vec3 cool = postToLinear(bellColor), warm = postToLinear(lampColor);

  // Daylight from far above, and specks adrift in it.
  float shafts = noiseValue(vec2(5. * place.x / (3. - place.y) + 2. * place.y, .15 * iTime));
  vec3 light = cool * .022 * (.5 + shafts) * pow(at.y / iResolution.y, 2.5);
  vec2 drift = 9. * place + vec2(.03, .08) * iTime;
  vec3 speck = noiseRandom3(floor(drift));
  light += cool * 5. * pow(speck.z, 5.) * stroke(distance(fract(drift), .2 + .6 * speck.xy), .012, 6. * pixel);

  // Each layer is smaller, dimmer and softer than the one in front, and the water takes its reds.
  for (float layer = 0.; layer < 3.; layer++) {
    float zoom = 3.7 * pow(1.9, layer), blur = zoom * (.6 * pixel + .0022 * layer);
    light += swarm(zoom * point + 1.85 * layer, layer, blur, cool, warm) * pow(vec3(.13, .24, .33), vec3(layer));
  }
  color = vec4(light, 1);
}
