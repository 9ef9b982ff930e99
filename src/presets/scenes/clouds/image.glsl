// The sky at full size, behind the enlarged cloud.

const float SUN_RADIUS = .016; // radians

void mainImage(out vec4 color, in vec2 at) {
  vec2 uv = at / iResolution.xy;
  vec3 ray = viewRay(uv);
  float disc = 1. - smoothstep(.7 * SUN_RADIUS, 1.3 * SUN_RADIUS, distance(ray, toSun()));
  vec4 cloud = postBicubic(vapor, uv, 0);
  vec3 light = cloud.rgb + cloud.a * (air(ray) + 12. * disc * postToLinear(sunColor));
  color = vec4(postDither(postToSrgb(postAces(.85 * postVignette(light, uv, .25))), at), 1);
}
