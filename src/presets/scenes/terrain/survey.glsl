// Does the long marches with a few rays: how far away the sand is, and how much of the sun it sees.

void mainImage(out vec4 color, in vec2 at) {
  vec3 eye = eyeNow(), ray = viewRay(at);
  float range = min(march(eye, ray, (eye.y - SUMMIT) / max(-ray.y, 1e-4)).x, FAR + 5.);
  vec3 point = eye + range * ray;
  color = vec4(range, range < FAR ? shadowAt(point, normalAt(point, range), range) : 1., 0, 0);
}
