#include <post>

const vec3 LIGHT = vec3(-.45, .6, .66);
const float GRAIN = .42;
const float CROP = .98; // hides the still layer along the walls

// An ink changes hue as it thins, instead of turning grey.
vec3 inkColor(float amount, vec3 thin, vec3 thick) {
  return mix(mix(thin, thick, smoothstep(.35, 1., amount)), vec3(1), .6 * smoothstep(.85, 1.4, amount));
}

void mainImage(out vec4 color, in vec2 pixel) {
  vec2 uv = .5 + CROP * (pixel / iResolution.xy - .5), size = vec2(textureSize(dye, 0));
  vec3 here = texture(dye, uv).xyz;
  vec2 ink = here.xy * (1. + GRAIN * here.z);
  float depth = ink.x + ink.y, warmth = (ink.x * ink.x + 1e-6) / (dot(ink, ink) + 2e-6);
  // The last traces of warm ink lean towards the cool one: a dark violet is handsomer than a dark red.
  warmth *= mix(.4, 1., smoothstep(.05, .45, depth));
  vec3 hue = mix(inkColor(ink.y, colorC, colorD), inkColor(ink.x, colorA, colorB), warmth);
  float cover = 1. - exp(-5. * depth * sqrt(depth));
  vec3 paint = postToLinear(mix(background, hue, cover));

  // The ink is lit as if its amount were a height.
  vec2 slope = vec4(1, 1, GRAIN * depth, 0) * fluidSlopes(dye, uv, 0) * sqrt(size.x * size.y);
  vec3 normal = normalize(vec3(-.02 * gloss * slope, 1));
  float diffuse = max(dot(normal, LIGHT), 0.) / LIGHT.z;
  float glint = pow(max(dot(normal, normalize(LIGHT + vec3(0, 0, 1))), 0.), 40.);
  paint = paint * (.4 + .6 * diffuse) + .25 * glint * cover * (hue + .3);
  color = vec4(postDither(postToSrgb(paint), pixel), 1);
}
