// Lengths are in stage units: the canvas's centre is 0 and its area is 1.
#include <fluid>
#include <pointer>

const int JETS = 4; // warm and cool ink in turn
const float JET_RADIUS = .07;
const float BRUSH_RADIUS = .05;

// The fluid keeps its pace at any frame rate. After a stall it slows down instead of jumping.
float frameSeconds() { return min(abs(iTimeDelta), .05); }

struct Jet {
  vec2 position;
  vec2 heading;
  float power; // 0 to 1
};

// Jets roam the canvas and point along their paths. They pulse, because each start rolls up a pair of eddies.
Jet jet(int index) {
  float phase = 1.571 * float(index);
  vec2 rate = vec2(.19, .29) + .027 * float(index), angle = rate * iTime + vec2(phase, 1. + 1.4 * phase);
  vec2 reach = .33 * iCanvasSize / sqrt(iCanvasSize.x * iCanvasSize.y);
  vec2 way = normalize(reach * rate * cos(angle) + 1e-5);
  way = fluidTurn(way, vec2(0), .8 * sin(1.1 * iTime + 2. * phase));
  // They start gently, so as not to spoil the opening picture at once.
  float power = smoothstep(1., 5., abs(iTime)) * smoothstep(-.6, .6, sin(1.3 * iTime + phase - 2.));
  return Jet(reach * sin(angle), way, power);
}

float bell(vec2 offset, float radius) { return exp(-dot(offset, offset) / (radius * radius)); }

// The opening picture is a row of eddies on the canvas's diagonal: (along, across, radius, radians a second).
const vec4 EDDIES[] = vec4[](
  vec4(.13, .03, .17, 1.5), vec4(-.27, -.05, .115, 1.7), vec4(.47, -.1, .09, -1.7), vec4(-.5, .13, .08, -1.8),
  vec4(-.08, .24, .06, -1.6), vec4(.69, .06, .075, 1.8), vec4(-.73, -.06, .07, 1.7), vec4(-.02, -.24, .055, -1.5));

mat2 diagonal() {
  vec2 along = normalize(iCanvasSize * iCanvasSize * vec2(1, .8));
  return mat2(along, -along.y, along.x);
}

float eddySpin(vec4 eddy, vec2 offset) {
  float nearness = inversesqrt(1. + dot(offset, offset) / (eddy.z * eddy.z));
  return eddy.w * nearness * nearness * nearness;
}
