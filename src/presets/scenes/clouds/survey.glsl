// Crosses the clear air with a few rays, and leaves how far each got before it came close to cloud.

void mainImage(out vec4 color, in vec2 at) {
  vec3 ray = viewRay(at / iResolution.xy);
  float along = (ALTITUDE - CEILING) / max(-ray.y, 1e-4);
  for (int i = 0; i < STEPS && along < FAR; i++) {
    vec4 here = visit(ray, along);
    float depth = depthInCloud(here.xyz, here.w, 5);
    if (depth > -.03 - .002 * along) break;
    along += strideAt(along, depth);
  }
  color = vec4(min(along, 2. * FAR));
}
