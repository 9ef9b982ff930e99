// Each function here gives the normal of what a ray meets and, in w, how far away that is.

const vec4 MISS = vec4(0, 1, 0, 1e4);

vec4 nearer(vec4 first, vec4 second) { return second.w < first.w ? second : first; }

// Where a ray enters and leaves a box.
vec2 crossBox(vec3 origin, vec3 inverse, vec3 halfSize) {
  vec3 middle = -origin * inverse, reach = halfSize * abs(inverse), enters = middle - reach, leaves = middle + reach;
  return vec2(max(max(enters.x, enters.y), max(enters.z, 0.)), min(leaves.x, min(leaves.y, leaves.z)));
}

// Two rows of slabs, which step outwards and grow as they near the camera.
vec4 slabs(vec3 origin, vec3 ray) {
  // A ray can meet only the row on the side where it passes them.
  vec3 side = vec3(origin.x + ray.x * (origin.z - 2.7) / max(-ray.z, .05) < 0. ? -1 : 1, 1, 1);
  origin *= side, ray *= side;
  vec3 inverse = 1. / (ray + 1e-9);
  float range = MISS.w, met = 0.;
  for (float row = 0.; row < 4.; row++) {
    vec2 span = crossBox(origin - vec3(4.7 + 2. * row, 0, 1.5 + .8 * row), inverse, vec3(.39, 3.43 + 1.7 * row, .73));
    if (span.x < min(span.y, range)) range = span.x, met = row;
  }
  // The normal points away from a slightly smaller box, which rounds the edges.
  vec3 local = origin + range * ray - vec3(4.7 + 2. * met, 0, 1.5 + .8 * met), core = vec3(.36, 3.4 + 1.7 * met, .7);
  return vec4(side * normalize(local - clamp(local, -core, core)), range);
}

// A round step, about the y axis.
vec4 tread(vec3 origin, vec3 ray, float radius, float height) {
  float pace = dot(ray.xz, ray.xz), middle = -dot(origin.xz, ray.xz) / pace;
  float inside = middle * middle - (dot(origin.xz, origin.xz) - radius * radius) / pace;
  if (inside < 0.) return MISS;
  vec2 levels = (vec2(-height, height) - origin.y) / (ray.y + 1e-9);
  float wall = middle - sqrt(inside), range = max(wall, min(levels.x, levels.y));
  if (max(range, 0.) > min(middle + sqrt(inside), max(levels.x, levels.y))) return MISS;
  return range == wall ? vec4((origin + wall * ray) * vec3(1, 0, 1) / radius, wall) : vec4(0, 1, 0, range);
}

// A cloaked figure gives the scale. It stands at the origin.
float cloaked(vec3 feet) {
  float hem = clamp(.76 - feet.y, 0., .76);
  feet.x = abs(feet.x) + hem * hem * (.16 + .04 * sin(2. * iTime + 7. * feet.y));
  float cloak = sdfRoundBox(feet - vec3(0, .3, 0), vec3(.115 + .17 * hem * hem, .5, .1), .09);
  return sdfSmoothUnion(cloak, sdfCapsule(feet, vec3(0, .8, 0), vec3(0, .9, 0), .06), .04);
}

const vec3 FEET = vec3(0, .39, 1.2);

// Only the part of a ray inside the figure's box is marched. Seen against the light, it can have a plain normal.
vec4 figure(vec3 origin, vec3 ray) {
  vec2 span = crossBox(origin - FEET - vec3(0, .5, 0), 1. / (ray + 1e-9), vec3(.17, .5, .11));
  float along = span.x;
  for (int i = 0; i < 16 && along < span.y; i++) {
    vec3 point = origin - FEET + along * ray;
    float gap = cloaked(point);
    if (gap < .002) return vec4(normalize(vec3(point.x, max(point.y - .85, 0.), point.z + 1e-4)), along);
    along += gap;
  }
  return MISS;
}

vec4 stonework(vec3 origin, vec3 ray) {
  vec4 steps = nearer(tread(origin, ray, 1.7, .39), nearer(tread(origin, ray, 2.4, .26), tread(origin, ray, 3.1, .13)));
  return nearer(nearer(steps, slabs(origin, ray)), figure(origin, ray));
}
