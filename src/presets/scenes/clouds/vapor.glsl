// Marches through the cloud. Cloud is soft, so a small buffer does. Alpha is how much of the sky shows through.

const float EXTINCTION = 22.;

void mainImage(out vec4 color, in vec2 at) {
  vec3 ray = viewRay(at / iResolution.xy), sun = postToLinear(sunColor), sky = postToLinear(skyColor);
  vec3 haze = air(normalize(vec3(ray.x, 0, ray.z)));
  // Lit from a little above the sun, or the whole sea would lie in its own shadow.
  vec3 toLight = normalize(toSun() + vec3(.45, .3, 0));
  // Droplets scatter mostly forwards, which gives cloud its silver lining.
  float forward = 1. + 1.6 * exp(-3.5 * distance(ray, toSun()));

  color = vec4(0, 0, 0, 1);
  float along = nearestAround(survey, at / iResolution.xy);
  // Each ray starts at its own phase of the stride, which turns slices into a grain too fine to see.
  along -= strideAt(along, 0.) * fract(dot(at, vec2(.7548777, .5698403)));
  for (int i = 0; i < STEPS && along < FAR && color.a > 0.; i++) {
    // Clear air needs no lighting, so it has a loop of its own.
    vec4 here;
    float depth;
    do {
      here = visit(ray, along);
      depth = depthInCloud(here.xyz, here.w, 5);
      if (depth > 0.) break;
      along += strideAt(along, depth);
    } while (++i < STEPS && along < FAR);
    if (depth <= 0.) break;

    // Where the cloud thins towards the light, light gets in.
    float near = depthInCloud(here.xyz + .14 * toLight, here.w, 4);
    float further = depthInCloud(here.xyz + .6 * toLight, here.w, 2);
    float lit = exp(-7. * max(near + .06, 0.) - 3. * max(further + .2, 0.));
    vec3 light = 1.8 * forward * lit * sun + mix(.2 * sky, .5 * sky + .1 * sun, smoothstep(-1., .9, here.y));
    float stride = strideAt(along, depth), opacity = 1. - exp(-EXTINCTION * min(5. * depth, 1.) * stride);
    // What little would show from behind is much the same colour, so the march ends here.
    if (color.a * (1. - opacity) < .08) opacity = 1.;
    color.rgb += color.a * opacity * mix(haze, light, exp(-.0016 * along * along));
    color.a *= 1. - opacity;
    along += stride;
  }
  // Below the horizon there is always more cloud.
  float closed = smoothstep(0., .02, -ray.y);
  color += closed * color.a * vec4(mix(haze, .3 * sky, exp(-.0016 * along * along)), -1);
}
