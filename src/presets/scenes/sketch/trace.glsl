// The land, the church and the boats are marched one after another, each only inside a box of its own.

const vec3 TARGET = vec3(0, 2.2, 0);
const float MISS = 1e3;
const int LAND = 0, CHURCH = 1, BOATS = 2;

vec3 eyeNow() { return sdfOrbit(TARGET, 23., yaw(), PITCH); }

// How far a ray may go from `point` without meeting a part. It leaves the distance to that part in `nearest`.
float stride(int part, vec3 point, vec3 ray, float margin) {
  nearest = MISS;
  if (part == CHURCH) {
    addChurch(point);
    return nearest;
  }
  // Well clear of the roofs or the masts, a cheap outline of them is measure enough.
  float radius = length(point.xz);
  float clear = part == LAND ? max(radius - SHORE - 1., .87 * (point.y - 5.8 + .55 * radius)) : SHORE + 1.5 - radius;
  if (clear > .1 + margin) return clear + .05 - margin;
  if (part == LAND) addLand(point);
  else addBoats(point);
  // Only this plot was measured, so a step may go just past its border and no further.
  vec2 exits = (.5 - (point.xz - round(point.xz)) * sign(ray.xz)) / max(abs(ray.xz), 1e-4);
  return min(nearest, min(exits.x, exits.y) + .03);
}

// Where within `span` a ray comes within `margin` of a part, or else the end of the span.
float march(int part, vec3 origin, vec3 ray, vec2 span, float margin, int steps) {
  vec3 bounds = margin + (part == LAND ? vec3(6.3, 5.2, 6.3) : part == CHURCH ? vec3(1.4, 7, .95) : vec3(9.5, 1.1, 9.5));
  vec3 low = (vec3(-1, 0, -1) * bounds - origin) / ray, high = (bounds - origin) / ray;
  vec3 enters = min(low, high), leaves = max(low, high);
  float along = max(max(enters.x, enters.y), max(enters.z, span.x));
  float end = min(min(leaves.x, leaves.y), min(leaves.z, span.y));
  // A ray that runs out of steps is grazing a surface, and counts as a hit there.
  for (int i = 0; i < steps && along < end; i++) {
    float gap = stride(part, origin + along * ray, ray, margin);
    if (nearest < margin) break;
    along += gap;
  }
  return along < end ? along : span.y;
}

float trace(vec3 origin, vec3 ray, float start, float margin) {
  float range = march(LAND, origin, ray, vec2(start, MISS), margin, 64);
  range = march(CHURCH, origin, ray, vec2(start, range), margin, 40);
  return march(BOATS, origin, ray, vec2(start, range), margin, 64);
}
