// Glass bends blue light more than red. Where its surface slopes, each wavelength sees another part of the picture.
#include <noise>
#include <post>

// The most that the view is moved and spread, as fractions of the canvas.
const float MAX_BEND = .09, MAX_SPREAD = .1;
const float LENS_RADIUS = .25;
const int TAPS = 20;

// Three long waves, each bent by the one before, so that they never settle into a grid.
vec2 swell(vec2 point) {
  vec2 slope = vec2(0), heading = vec2(.8, .6);
  for (float wave = 0.; wave < 3.; wave++) {
    float phase = dot(point, heading) * (2.4 + .9 * wave) - (.35 + .11 * wave) * iTime + 1.7 * wave;
    slope += heading * cos(phase) / (1.6 + .6 * wave);
    point += .3 * heading.yx * sin(phase);
    heading = mat2(-.42, .91, -.91, -.42) * heading;
  }
  return slope;
}

void mainImage(out vec4 color, in vec2 at) {
  float unit = sqrt(iResolution.x * iResolution.y);
  vec2 uv = at / iResolution.xy, shape = iResolution.xy / unit, point = (uv - .5) * shape;

  // The middle stays calmer, since that is where a picture's subject usually is.
  vec2 slope = swell(point * ripples) * mix(.45, 1., smoothstep(0., .4, length(point)));
  vec3 hand = texelFetch(pointer, ivec2(0), 0).xyz;
  vec2 fromHand = (uv - hand.xy) * shape / LENS_RADIUS;
  slope -= 4. * hand.z * fromHand * exp(-dot(fromHand, fromHand));

  // The glass flattens towards the frame, beyond which there is nothing to see.
  slope *= 1. - exp(-min(uv, 1. - uv) * shape / .07);

  // The shift is towards red, which is bent least.
  vec2 shift = -spread * MAX_SPREAD * slope / shape;
  // Sliding the taps by a random part of their spacing turns ghost images into a fine grain.
  vec2 slide = shift * (2. * noiseRandom(floor(at)) - 1.) / float(TAPS);
  vec3 light = postDispersion(sharp, uv + bend * MAX_BEND * slope / shape + slide, shift, TAPS);
  color = vec4(postDither(postToSrgb(light), at), 1);
}
