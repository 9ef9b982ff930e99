#include <noise>
#include <sdf>
#include <state>

// The registers. Places are fractions of the court, from -1 to 1, so a game survives a resize.
const ivec2 BALL = ivec2(0, 0); // place (xy), heading (zw)
const ivec2 PADDLE = ivec2(1, 0); // place, seconds since it was hit, the ball's way since its last bounce, carry
const ivec2 TALLY = ivec2(2, 0); // score, lives, walls cleared, bricks left
const ivec2 ROUND = ivec2(3, 0); // phase, seconds in it, columns, seconds since the wall was built
const ivec4 WALL = ivec4(0, 1, 14, 6); // each brick: standing, seconds since it was hit

const float DEMO = 0., SERVE = 1., PLAY = 2., OVER = 3.;
// The score is kept as a count of these (the carry) and the rest, since 16-bit floats are exact only up to 2048.
const float CARRY = 2000.;
const float LIVES = 3.;
const float BALL_RADIUS = .012;
const float PADDLE_RADIUS = .011;
const float MARGIN = .04; // beside the wall

// Half the court's width and height. Its area is 1, and its shape is the canvas's, within reason.
vec2 court() {
  float stretch = sqrt(clamp(iCanvasSize.x / iCanvasSize.y, .4, 4.));
  return .5 * vec2(stretch, 1. / stretch);
}

vec2 toCourt(vec2 pixel) {
  vec2 fit = court() / iCanvasSize;
  return (2. * pixel - iCanvasSize) * max(fit.x, fit.y);
}

float paddleHeight() { return .075 - court().y; }

// The wall's bottom left corner (xy), and the size of one brick's cell (zw).
vec4 wallLayout(float columns) {
  vec2 size = court(), cell = vec2(2. * (size.x - MARGIN) / columns, .025 + .12 * max(min(size.y, .5) - .24, 0.));
  return vec4(MARGIN - size.x, size.y * .9 - .07 - float(WALL.w) * cell.y, cell);
}
