// A draw covers one face, or all six in two rows of three. They go in GL's order: +X, -X, +Y, -Y, +Z, -Z.
uniform int firstFace;
// Texels along a side of the level being drawn, and past each of its edges.
uniform float side, border;
// The largest value that the result can hold.
uniform float ceiling;
// A level that was drawn before, with all six faces.
uniform sampler2D sheet;
uniform int sheetSide;
out vec4 color;

const float PI = 3.14159265;

int ownFace() {
  ivec2 cell = ivec2(gl_FragCoord.xy / (side + 2. * border));
  return firstFace + cell.x + 3 * cell.y;
}

vec2 ownTexel() { return mod(gl_FragCoord.xy, side + 2. * border) - border; }

// Where a face begins among all six.
ivec2 cornerOf(int face, int texels) { return ivec2(face % 3, face / 3) * texels; }

// From -1 to 1 across a face.
vec2 placeOf(vec2 texel, float texels) { return 2. * texel / texels - 1.; }

// Not normalised.
vec3 directionOf(int face, vec2 place) {
  float s = float(1 - 2 * (face & 1));
  vec3 x = vec3(s, -place.y, -s * place.x), y = vec3(place.x, s, s * place.y), z = vec3(s * place.x, -place.y, s);
  return face < 2 ? x : face < 4 ? y : z;
}

vec3 ownNormal() { return normalize(directionOf(ownFace(), placeOf(ownTexel(), side))); }

// A texel's solid angle, as a share of that of one at the centre of a face.
float areaAt(vec2 place) {
  float nearness = inversesqrt(1. + dot(place, place));
  return nearness * nearness * nearness;
}
