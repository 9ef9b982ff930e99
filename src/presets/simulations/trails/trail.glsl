// Feedback: each frame is the last one, moved a little and dimmed, with new light drawn on top.
// Red, green and blue hold the light of three ribbons, and alpha the pointer's. Common gives them colours.
#include <noise>
#include <pointer>

const float LANES = 26.; // sparks side by side in a ribbon
const float LAP = 2.2; // stage units from one spark to the next in its lane
const float NOSE = .02; // room for a spark's round front
const float PEN_RADIUS = .005;

vec2 wind(vec2 p) { return .004 * drift * (sin(7. * p.yx + vec2(.4, -.3) * iTime) + vec2(0, .6)); }

// The light that a ribbon's sparks have left at p in the last `span` seconds. p is in a lane, so only one can pass.
float sparks(vec2 p, float ribbon, float span) {
  float phase = 2.1 * ribbon + .02 * iTime;
  float middle = .13 * sin(2.9 * p.x + phase) + .04 * sin(5.3 * p.x - 1.7 * phase);
  float breadth = .125 + .085 * sin(2.3 * p.x + 1.9 * ribbon + 1.);
  float across = (p.y - middle) / breadth * .5 * LANES, lane = round(across);
  vec3 chance = noiseRandom3(vec2(lane, ribbon));

  float speed = mix(.22, .5, chance.x);
  float behind = mod(speed * iTime - p.x + chance.y * LAP + NOSE, LAP) - NOSE, age = max(behind, 0.) / speed;
  // In texels. A line much thinner than one would break up, so it gets dimmer instead.
  float texels = sqrt(iResolution.x * iResolution.y), radius = mix(.0008, .0024, chance.z * chance.z) * texels;
  float drawn = max(radius, .7);
  vec2 offset = vec2(min(behind, 0.) * texels, (across - lane) / length(vec2(dFdx(across), dFdy(across)))) / drawn;
  float outer = 3.3 * lane / LANES;
  return age > span ? 0. : radius / drawn * exp(-dot(offset, offset) - outer * outer - age / persistence);
}

void mainImage(out vec4 light, in vec2 pixel) {
  vec2 p = pointerStage(pixel, iResolution.xy);
  float seconds = abs(iTimeDelta);

  // Both the drift and the decay go by the time since the last frame, so they look the same at any frame rate.
  vec2 from = pixel - wind(p) * seconds * sqrt(iResolution.x * iResolution.y);
  light = texture(previous, from / iResolution.xy) * exp(-seconds / persistence);

  // The ribbons run along the canvas's diagonal. Frame 0 has no past, so it draws whole tails.
  vec2 along = normalize(iResolution.xy * iResolution.xy * vec2(1, .7));
  vec2 turned = p * mat2(along, -along.y, along.x);
  float span = iFrame == 0 ? 1e3 : seconds;
  for (int ribbon = 0; ribbon < 3; ribbon++) light[ribbon] = max(light[ribbon], sparks(turned, float(ribbon), span));
  light.a = max(light.a, pointerBrush(pointerStroke(pointer, iCanvasSize), p, PEN_RADIUS));
}
