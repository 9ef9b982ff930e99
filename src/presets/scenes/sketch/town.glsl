// The town's shapes. Each `add` keeps the nearest surface so far.

const float SHORE = 5.3;
const float MOORINGS = 9.2; // no boat is further out

float material; // of the nearest surface so far
float nearest;

void add(float gap, float made) {
  if (gap < nearest) material = made;
  nearest = min(nearest, gap);
}

float hill(vec2 place) { return 3.1 * exp(-.075 * dot(place, place)) - .1; }

void addGround(vec3 point, float radius) {
  float crags = sin(2.3 * point.x + 2. * sin(1.3 * point.z)) * sin(2.1 * point.z + 2. * sin(1.7 * point.x));
  float ground = hill(point.xz) + .16 * crags + .15 - .45 * max(radius - SHORE, 0.);
  add(.7 * (point.y - ground), point.y > .42 ? LEAF : ROCK);
}

// Walls with rows of windows, the top of them at y = 0.
void addWalls(vec3 point, vec2 halfSize) {
  float walls = sdfBox(point + vec3(0, 4, 0), vec3(halfSize.x, 4, halfSize.y));
  vec2 side = abs(point.xz) - halfSize;
  vec2 pane = vec2(abs(side.x > side.y ? point.z : point.x) - .15, abs(point.y + .42) - .19);
  add(walls, sdfBox(pane, vec2(.042, .075)) < 0. ? WINDOW : WALL);
}

// A roof that slopes to the sides, and to the ends as well if `hip` is 1.
void addRoof(vec3 point, vec2 halfSize, float pitch, float hip) {
  vec2 side = abs(point.xz) - halfSize - .04 * vec2(1, hip);
  float slope = (point.y + pitch * max(side.x, mix(-9., side.y, hip))) * inversesqrt(1. + pitch * pitch);
  add(max(slope, max(-point.y - .02, side.y)), side.y > slope && hip < 1. ? WALL : ROOF);
}

void addPlot(vec3 point, vec2 plot) {
  vec3 random = noiseRandom3(plot + 7.);
  point -= vec3(plot.x, hill(plot), plot.y);
  if (random.x > .5) point.xz = point.zx;
  if (random.y < .24) {
    // A pair of cypresses.
    point.xz = point.x + point.z > 0. ? point.xz - .19 : point.xz + vec2(.2, .15);
    float up = clamp(point.y / (1. + .6 * random.z), 0., 1.);
    add(.8 * sdfCapsule(point, vec3(0, -1, 0), vec3(0, 1. + .6 * random.z, 0), .19 * (1. - up * up)), LEAF);
    return;
  }
  bool tower = random.y > .9;
  vec2 halfSize = tower ? vec2(.26) : vec2(.3, .36) + .09 * random.zx;
  point.y -= tower ? 1.5 : .45 + .5 * random.z;
  addWalls(point, halfSize);
  addRoof(point, halfSize, tower ? 1.8 : .7, step(.7, random.y));
}

void addBoat(vec3 point, vec2 plot) {
  vec2 random = noiseRandom2(plot + 3.);
  if (random.x > .07) return;
  // The wind turns with the camera, so no sail is seen edge on.
  point.xz = sdfRotate(point.xz - plot, yaw() - .7 * random.y);
  point.yz = sdfRotate(point.yz, .08 * sin(iTime + 40. * random.y));
  add(max(.3 * (length((point - vec3(0, .13, 0)) / vec3(1.4, .75, .5)) - .3), point.y - .13), ROOF);
  add(max(max(abs(point.z) - .012, .19 - point.y), .9 * (abs(point.x - .05) + .36 * (point.y - 1.05))), WALL);
}

void addChurch(vec3 point) {
  vec3 dome = point - vec3(-.35, 4.5, 0), tower = point - vec3(1, 5.9, .3);
  float rib = abs(fract(atan(dome.z, dome.x + 1e-6) * 1.90986) - .5);
  add(sdfCylinder(dome + vec3(0, 2, 0), .72, 2.), rib < .17 && abs(dome.y + .3) < .15 ? WINDOW : WALL);
  add(min(sdfCylinder(dome, .8, .035), sdfCylinder(dome - vec3(0, .85, 0), .13, .2)), WALL);
  add(max(sdfSphere(dome - vec3(0, .06, 0), .71), -dome.y), ROOF);
  add(sdfCone(dome - vec3(0, 1.05, 0), .17, .3), ROOF);
  point -= vec3(-.2, 3.6, 0);
  addWalls(point, vec2(1.1, .85));
  addRoof(point, vec2(1.1, .85), .5, 1.);
  addWalls(tower, vec2(.29));
  addRoof(tower, vec2(.29), 3.2, 1.);
}

void addLand(vec3 point) {
  vec2 plot = round(point.xz);
  addGround(point, length(point.xz));
  if (length(plot) > 1.5 && length(plot) < SHORE) addPlot(point, plot);
}

void addBoats(vec3 point) {
  vec2 plot = round(point.xz);
  if (length(plot) > SHORE + 2.2 && length(plot) < MOORINGS) addBoat(point, plot);
}
