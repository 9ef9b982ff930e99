// The current runs along the contour lines of a landscape, so it swirls and never piles up (curl noise, Bridson 2007).
// Adding the picture's brightness to that landscape makes it go round shapes instead of through them.
#include <noise>
#include <post>

const float DRIFT = .09, EDDY_RADIUS = .22, SHAPE_SIZE = .022;

float brightness(vec2 uv) {
  vec2 size = vec2(textureSize(sharp, 0));
  return sqrt(postLuminance(postBicubic(sharp, uv, int(log2(1. + SHAPE_SIZE * sqrt(size.x * size.y)) + .5)).rgb));
}

void mainImage(out vec4 velocity, in vec2 at) {
  vec2 uv = at / iResolution.xy, shape = iResolution.xy / sqrt(iResolution.x * iResolution.y);
  vec2 point = (uv - .5) * shape;

  // Two layers slide past each other, so the swirls change as well as move. The slope across them is a steady wind.
  const mat2 TURN = mat2(.8, .6, -.6, .8);
  vec2 slope = vec2(0, .3) + noiseValueSlope(point * swirls + vec2(7.3 - DRIFT * iTime, 2.6)).yz;
  slope += .8 * noiseValueSlope(TURN * point * swirls * 1.3 + DRIFT * iTime).yz * TURN;

  vec2 reach = SHAPE_SIZE / shape;
  vec2 edge = vec2(
    brightness(uv + vec2(reach.x, 0)) - brightness(uv - vec2(reach.x, 0)),
    brightness(uv + vec2(0, reach.y)) - brightness(uv - vec2(0, reach.y)));
  // Squaring lets strong outlines steer the current, and texture not.
  slope += 5. * contours * edge * length(edge) / SHAPE_SIZE;

  vec3 hand = texelFetch(pointer, ivec2(0), 0).xyz;
  vec2 fromHand = (uv - hand.xy) * shape / EDDY_RADIUS;
  slope = mix(slope, 4. * fromHand, hand.z * exp(-dot(fromHand, fromHand)));

  // Nearly the same speed everywhere, so that strokes have one length.
  velocity = vec4(vec2(slope.y, -slope.x) / (length(slope) + .08), 0, 1);
}
