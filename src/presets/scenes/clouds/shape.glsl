#include <noise>

const int STEPS = 72;
const float CEILING = 1.6; // no cloud is higher
const float ALTITUDE = 2.2;
const float FAR = 52.;

// Roughly how deep in the cloud a point is: negative in clear air.
float depthInCloud(vec3 point, float swell, int octaves) {
  float billows = noiseFbm(lattice, .95 * point + vec3(0, -.04 * iTime, 0), octaves, roughness);
  return min(swell + 2.2 * (billows - .5), CEILING) - point.y;
}

// The point that is `along` a ray from the eye, and in w the height of the swell there.
vec4 visit(vec3 ray, float along) {
  vec3 point = vec3(3, ALTITUDE, 11. + .22 * iTime) + along * ray;
  // The warp curls the heaps, which would otherwise show the square lattice of the noise.
  point.xz = 2. * noiseWarp(lattice, .5 * point.xz, .5 * warp, 1);
  return vec4(point, 2.3 * noiseValue(lattice, .3 * point.xz) + height - 2.05);
}

float strideAt(float along, float depth) { return max(-.55 * depth, .025) + .008 * along; }
