// Finds where each pixel's surface was a frame ago, and blends the new ray into what was known of it.

const float BLEND = .12; // less is smoother, and softer in motion

void mainImage(out vec4 color, in vec2 at) {
  vec3 eye = eyeAt(iTime), earlierEye = eyeAt(iTime - iTimeDelta);
  vec3 point = eye + taaNearestDepth(scene, at) * sdfRay(sdfLookAt(eye, TARGET), at, iResolution.xy, focal());
  vec2 earlier = taaReproject(point, earlierEye, sdfLookAt(earlierEye, TARGET), iResolution.xy, focal());
  // After a seek, the history is of another moment.
  float lastTime = dot(texelFetch(clock, ivec2(0), 0).xyz, vec3(1024, 1, 1));
  bool cut = abs(iTime - iTimeDelta - lastTime) > .05 && iFrame > 0;
  color.rgb = taaResolve(scene, history, at, earlier, antialias && iFrame > 0 && !cut ? BLEND : 1.);
  color.a = cut ? -1. : stamp();
}
