// A fragment shader cannot put a particle on the screen: each pixel has to find the particles that cover it. So they
// are moved (motion), given a size (sprites), sorted into tiles (strips, tiles), and only then drawn.
#include <noise>
#include <pointer>
#include <state>

const int GROUP = 96; // particles in a row of the buffers: one for each bit that a float texel holds exactly
const int GROUPS = 32;
const int TILES = 32; // along each side of the canvas
const int LIST_TEXELS = 12; // for each tile, with four particles in each

const vec2 CENTRE = vec2(0, .03); // above the middle, since the near side looms larger
const float EYE = 1.9; // the camera's distance, in galaxy radii
const float FOCAL = 1.35;
const float TILT = .48; // radians from edge on
const float WINDING = 3.3; // radians that the arms turn each time the radius grows by a factor of e
const float ARM_SPEED = .07; // radians a second

ivec2 addressOf(int id) { return ivec2(id % GROUP, id / GROUP); }

// The galaxy lies along the canvas's diagonal.
mat2 roll() {
  vec2 along = normalize(iCanvasSize * sqrt(iCanvasSize) * vec2(1, .6));
  return mat2(along, -along.y, along.x);
}

float armAngle(float radius) { return WINDING * log(radius + .08) + ARM_SPEED * spin * iTime; }

// Particles are numbered from the core outwards.
float orbitRadius(int id) {
  float rank = float(id) / float(GROUP * GROUPS);
  return .07 + .78 * pow(rank, .85) + .3 * pow(rank, 6.);
}

// Where a particle belongs: its place on the stage, and its distance from the camera.
vec3 home(int id) {
  vec3 chance = noiseRandom3(float(id));
  float radius = orbitRadius(id), turned = 6.2832 * chance.x + .05 * spin * iTime / (radius + .15);
  // Each slows down as it passes through an arm, as cars do in a jam. So the arms last, though their stars change.
  if (chance.y < .8) for (int squeeze = 0; squeeze < 3; squeeze++) turned -= .27 * sin(2. * turned);
  float angle = armAngle(radius) + turned, height = .25 * pow(abs(2. * chance.z - 1.), 12.) * sign(chance.z - .5);
  vec2 disc = (radius * (.94 + .14 * chance.y)) * vec2(cos(angle), sin(angle));
  float depth = EYE + disc.y * cos(TILT) - height * sin(TILT);
  return vec3(roll() * vec2(disc.x, disc.y * sin(TILT) + height * cos(TILT)) * FOCAL / depth + CENTRE, depth);
}
