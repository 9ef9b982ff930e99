// A few thick rays find how far the G-buffer's rays can go before they might meet anything.

void mainImage(out vec4 color, in vec2 at) {
  vec3 eye = eyeNow(), ray = sdfRay(sdfLookAt(eye, TARGET), at, iResolution.xy, focal());
  float spacing = 2. * length(eye) / (focal() * min(iResolution.x, iResolution.y));
  color = vec4(trace(eye, ray, 0., min(.75 * spacing, .15)));
}
