// One texel of an environment under a narrow GGX lobe, from the samples that lobe.ts chooses.

// Mip levels of (light * area, area).
uniform samplerCube source;
// A direction's two sideways parts, a level of the source and a weight.
uniform vec4 samples[MAX_SAMPLES];
uniform int count;
// The samples leave out this share of the sheet, which holds the outer part of the lobe.
uniform float coarseShare;

vec3 coarse(int face) {
  ivec2 size = textureSize(sheet, 0);
  float cell = float(size.x / 3), texels = float(sheetSide);
  vec2 at = clamp(ownTexel() * texels / side + (cell - texels) / 2., .5, cell - .5);
  return textureLod(sheet, (vec2(cornerOf(face, size.x / 3)) + at) / vec2(size), 0.).rgb;
}

void main() {
  int face = ownFace();
  vec3 normal = ownNormal();
  // One frame for the whole sphere would have poles, where the samples swirl and a sun pinches. Each face has its own.
  vec3 east = normalize(cross(normal, face / 2 == 1 ? vec3(0, 0, 1) : vec3(0, 1, 0))), north = cross(normal, east);
  // Texels are smaller towards a cube's corners, so the same footprint takes a higher level there. This goes half the
  // way from the mean, because a footprint that varies loses some of a sun's light. It is the same for each 2x2
  // block, since some drivers are far slower when a block's levels differ.
  float shift = .25 * (1. - log2(areaAt(placeOf(ownTexel() + 1. - mod(gl_FragCoord.xy, 2.), side))));
  vec4 sum = vec4(0);
  for (int i = 0; i < count; i++) {
    vec4 s = samples[i];
    vec3 light = s.x * east + s.y * north + sqrt(1. - dot(s.xy, s.xy)) * normal;
    // The cube of this is the area of a texel there. The samples are already spread by solid angle, so it is undone.
    float nearness = max(abs(light.x), max(abs(light.y), abs(light.z)));
    sum += textureLod(source, light, s.z + shift) * (s.w / (nearness * nearness * nearness));
  }
  color = vec4(clamp(mix(sum.rgb / sum.a, coarse(face), coarseShare), -ceiling, ceiling), 1);
}
