// Marches through the cloud. Cloud is soft, so a small buffer does. Alpha is how much of the sky shows through.
#include <noise>

const int STEPS = 72;
const float CEILING = 1.6; // no cloud is higher
const float ALTITUDE = 2.2;
const float FAR = 52.;
const float EXTINCTION = 22.;

// Roughly how deep in the cloud a point is: negative in clear air.
float depthInCloud(vec3 point, float swell, int octaves) {
  float billows = noiseFbm(lattice, .95 * point + vec3(0, -.04 * iTime, 0), octaves, roughness);
  return min(swell + 2.2 * (billows - .5), CEILING) - point.y;
}

void mainImage(out vec4 color, in vec2 at) {
  vec3 ray = viewRay(at / iResolution.xy), sun = postToLinear(sunColor), sky = postToLinear(skyColor);
  vec3 eye = vec3(3, ALTITUDE, 11. + .22 * iTime), haze = air(normalize(vec3(ray.x, 0, ray.z)));
  // Lit from a little above the sun, or the whole sea would lie in its own shadow.
  vec3 toLight = normalize(toSun() + vec3(.45, .3, 0));
  // Droplets scatter mostly forwards, which gives cloud its silver lining.
  float forward = 1. + 1.6 * exp(-3.5 * distance(ray, toSun()));

  color = vec4(0, 0, 0, 1);
  float along = (ALTITUDE - CEILING) / max(-ray.y, 1e-4);
  // Each ray starts at its own phase of the stride, which turns slices into a grain too fine to see.
  along *= 1. + .03 * fract(dot(at, vec2(.7548777, .5698403)));
  for (int i = 0; i < STEPS && along < FAR && color.a > .02; i++) {
    vec3 point = eye + along * ray;
    // The warp curls the heaps, which would otherwise show the square lattice of the noise.
    point.xz = 2. * noiseWarp(lattice, .5 * point.xz, .5 * warp, 1);
    float swell = 2.3 * noiseValue(lattice, .3 * point.xz) + height - 2.05;
    float depth = depthInCloud(point, swell, 5);
    float stride = max(-.55 * depth, .025) + .008 * along;
    if (depth > 0.) {
      // Where the cloud thins towards the light, light gets in.
      float near = depthInCloud(point + .14 * toLight, swell, 4);
      float further = depthInCloud(point + .6 * toLight, swell, 2);
      float lit = exp(-7. * max(near + .06, 0.) - 3. * max(further + .2, 0.));
      vec3 light = 1.8 * forward * lit * sun + mix(.2 * sky, .5 * sky + .1 * sun, smoothstep(-1., .9, point.y));
      float opacity = 1. - exp(-EXTINCTION * min(5. * depth, 1.) * stride);
      color.rgb += color.a * opacity * mix(haze, light, exp(-.0016 * along * along));
      color.a *= 1. - opacity;
    }
    along += stride;
  }
  // Below the horizon there is always more cloud.
  float closed = smoothstep(0., .02, -ray.y);
  color += closed * color.a * vec4(mix(haze, .3 * sky, exp(-.0016 * along * along)), -1);
}
