// One texel of a cube face: the mean of an equirectangular panorama over the texel's area.
uniform sampler2D panorama;
// Samples along each side of a texel: enough that, at the equator, they lie at most one texel of the panorama apart.
uniform float grid;
// Set in and around highlights. They are sampled densely, since a small sun keeps its energy no other way.
uniform sampler2D highlights;
// The panorama's size in texels of that. 0 for an 8-bit panorama, which has no highlights.
uniform vec2 blocks;
uniform float halfRow;
out vec4 color;

const float PI = 3.14159265;
const float DENSE = 4.;

vec2 placeOf(vec3 d) {
  // The tiny term keeps atan defined straight up and straight down.
  return vec2(atan(d.z, d.x + 1e-12) / (2. * PI) + .5, atan(length(d.xz), d.y) / PI);
}

vec4 look(vec2 uv) {
  float rows = min(uv.y, 1. - uv.y) / (2. * halfRow);
  // Blending would give the row at a pole a twelfth too much light. This takes out just that, and no other row's.
  uv.y += sign(.5 - uv.y) * 2. * halfRow * (sqrt(rows * rows + 1. / 12.) - rows);
  vec4 value = textureLod(panorama, uv, 0.);
  // Past the last row's centre, the next texel is the one across the pole.
  float across = .5 - rows;
  if (across > 0.) value = mix(value, textureLod(panorama, uv + vec2(.5, 0), 0.), across);
  return value;
}

void main() {
  vec3 d = directionAt(gl_FragCoord.xy);
  vec2 uv = placeOf(d);
  float fromAxis = length(d.xz) / length(d);
  float density;
  if (blocks.x > 0.) {
    // Such a panorama's poles are already evened out.
    density = texelFetch(highlights, ivec2(uv * blocks + .5), 0).r > 0. ? DENSE : 1.;
  } else {
    // Columns crowd together towards the poles.
    density = clamp(.8 / fromAxis, 1., DENSE);
  }

  float count = ceil(grid * density);
  color = vec4(0);
  for (float y = .5; y < count; y++) {
    for (float x = .5; x < count; x++) {
      color += look(placeOf(directionAt(gl_FragCoord.xy + vec2(x, y) / count - .5))) / (count * count);
    }
  }
}
