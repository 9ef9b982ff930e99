// The paint as a height field, lit by a key light and a soft box. Metal stands in ridges along its contours.
#include <post>

const vec3 LIGHT = vec3(-.45, .6, .66);
const float CROP = .96; // hides the seam where opposite edges meet
const float RIDGES = 8.; // radians for each unit of paint

void mainImage(out vec4 color, in vec2 pixel) {
  vec2 uv = .5 + CROP * (pixel / iResolution.xy - .5), size = vec2(textureSize(paint, 0));
  vec2 here = texture(paint, uv).xy;
  float phase = RIDGES * here.y - 1., blur = fwidth(phase);
  // Ridges finer than a pixel would sparkle, so they flatten out.
  float resolved = exp(-.3 * blur * blur), wave = resolved * sin(phase);
  float metal = smoothstep(-.03 - .6 * blur, .03 + .6 * blur, wave + .7 * here.y - .55);

  mat2x4 slopes = fluidSlopes(paint, uv, 0) * sqrt(size.x * size.y);
  vec2 slope = vec4(.9, .25 + 1.3 * resolved * cos(phase), 0, 0) * slopes;
  vec3 normal = normalize(vec3(-.04 * relief * slope / sqrt(1. + length(slope) / 12.), 1));
  float diffuse = max(dot(normal, LIGHT), 0.), facing = .5 + .5 * dot(reflect(vec3(0, 0, -1), normal), LIGHT);
  float box = smoothstep(.86, 1., facing);

  vec3 enamel = postToLinear(mix(colorA, colorB, smoothstep(-.5, 1., .7 * here.x - .5 * here.y)));
  vec3 tint = postToLinear(colorC);
  vec3 glazed = (enamel * (.15 + diffuse + 1.5 * box) + .04 * pow(box, 6.) * postToLinear(colorB)) * (.8 - .3 * wave);
  vec3 polished = mix(.1 * tint * tint, 1.3 * tint, pow(facing, 6.)) + box * box * (tint + .2);
  color = vec4(postDither(postToSrgb(postReinhard(1.5 * mix(glazed, polished, metal), 2.4)), pixel), 1);
}
