// Draws the registers. Nothing here changes the game.
#include <post>

// "TAP OR PRESS SPACE", then "GAME OVER".
const int WORDS[] = int[](
  84, 65, 80, 32, 79, 82, 32, 80, 82, 69, 83, 83, 32, 83, 80, 65, 67, 69,
  71, 65, 77, 69, 32, 79, 86, 69, 82);
const ivec2 INVITATION = ivec2(0, 18), GAME_OVER = ivec2(18, 9); // first letter and length
const float ADVANCE = .62; // from one letter to the next, in heights
const float BURST_SECONDS = .45;

float pixelSize;

float fill(float gap) { return clamp(.5 - gap / pixelSize, 0., 1.); }

// `p` is in advances and heights, from the start of the line's middle. The font's alpha is a distance field.
float letter(int code, vec2 p, float height) {
  vec2 inCell = vec2((fract(p.x) - .5) * ADVANCE, clamp(p.y, -.48, .48)) + .5;
  return fill((textureLod(font, (vec2(code % 16, 15 - code / 16) + inCell) / 16., 0.).a - .51) * height);
}

float words(ivec2 phrase, vec2 p, float height) {
  p = p / (height * vec2(ADVANCE, 1)) + vec2(.5 * float(phrase.y), 0);
  return p.x < 0. || p.x >= float(phrase.y) || abs(p.y) > .5 ? 0. : letter(WORDS[phrase.x + int(p.x)], p, height);
}

float number(float value, vec2 p, float height) {
  int digits = 4 + int(value > 9999.) + int(value > 99999.), rest = int(value);
  p /= height * vec2(ADVANCE, 1);
  if (p.x < 0. || p.x >= float(digits) || abs(p.y) > .5) return 0.;
  for (int place = int(p.x) + 1; place < digits; place++) rest /= 10;
  return letter(48 + rest % 10, p, height);
}

vec3 rowColor(float up) {
  return postToLinear(up < .5 ? mix(colorC, colorB, 2. * up) : mix(colorB, colorA, 2. * up - 1.));
}

vec3 drawWall(vec3 light, vec2 p, vec4 turn, float ballLight) {
  vec4 wall = wallLayout(turn.z);
  vec2 place = (p - wall.xy) / wall.zw, cell = floor(place), local = (place - cell - .5) * wall.zw;
  vec2 brick = stateLoad(memory, WALL, ivec2(cell)).xy, extent = .5 * wall.zw - .0035;
  if (!stateInside(ivec4(0, 0, turn.z, WALL.w), ivec2(cell))) return light;
  vec3 tint = rowColor(clamp(cell.y / float(WALL.w - 1) + .16 * (cell.x / turn.z - .5), 0., 1.));

  // A new wall grows in, one diagonal after another.
  extent *= smoothstep(0., .3, turn.w - .03 * (cell.x + cell.y));
  float gap = sdfRoundBox(local, extent, min(.008, extent.y)), up = local.y / wall.w;
  float bevel = smoothstep(-.004, -.001, gap) * clamp(4. * up, -1., 1.);
  vec3 face = tint * (.82 + .45 * up + .35 * bevel + 5. * ballLight) + .14 * max(bevel, 0.);
  if (brick.x > 0.) return extent.y > 0. ? mix(light, face, fill(gap)) : light;

  // A brick that was hit flashes and crumbles into chips, each shrinking at its own pace.
  float age = min(brick.y / BURST_SECONDS, 1.);
  vec2 chips = vec2(max(round(3. * wall.z / wall.w), 1.), 3), chip = (place - cell) * chips;
  float size = .5 * wall.w / chips.y * (1. - age * (1. + 2. * noiseRandom(floor(chip) + chips * cell)));
  float crumb = sdfRoundBox((fract(chip) - .5) * wall.zw / chips, vec2(size), .5 * size);
  return size > 0. ? mix(light, tint + exp(-7. * age), fill(max(crumb, gap))) : light;
}

void mainImage(out vec4 color, in vec2 pixel) {
  vec4 ball = stateLoad(memory, BALL), paddle = stateLoad(memory, PADDLE);
  vec4 tally = stateLoad(memory, TALLY), turn = stateLoad(memory, ROUND);
  vec2 p = toCourt(pixel), size = court(), fromBall = p - ball.xy * size;
  pixelSize = toCourt(pixel + 1.).x - p.x;
  vec3 warm = postToLinear(colorC), middle = postToLinear(colorB), cool = postToLinear(colorA);

  // The backdrop: a glow behind the wall, a dawn below the paddle, and dots that catch the ball's light.
  float ballLight = turn.x == OVER ? 0. : .00016 / (dot(fromBall, fromBall) + .0004);
  vec2 high = p / size - vec2(0, .55), low = p / size + vec2(0, 1.25);
  vec3 light = postToLinear(background) + .05 * cool * exp(-dot(high, high * vec2(.7, 2.5)));
  light += .09 * middle * exp(-dot(low, low * vec2(1.2, 5)));
  light += fill(length(mod(p, .04) - .02) - .0012) * (.03 * cool + 6. * ballLight * warm);
  light = drawWall(light, p, turn, ballLight);

  vec2 fromPaddle = p - vec2(paddle.x * size.x, paddleHeight() - .012 * exp(-9. * paddle.y) * sin(20. * paddle.y));
  float gap = sdfRoundBox(fromPaddle, vec2(.5 * paddleWidth, PADDLE_RADIUS), PADDLE_RADIUS);
  light += middle * (.22 + .6 * exp(-6. * paddle.y)) * exp(-70. * max(gap, 0.));
  light = mix(light, mix(middle, vec3(1), .8 + 18. * fromPaddle.y), fill(gap));

  if (turn.x != OVER) {
    // The tail reaches back no further than the last bounce.
    float behind = clamp(-dot(fromBall, ball.zw), 0., min(paddle.z, .2)), fade = 1. - behind / .2;
    float tail = fill(length(fromBall + behind * ball.zw) - BALL_RADIUS * (.2 + .75 * fade));
    light += mix(middle, warm, fade * fade) * tail * fade * fade + warm * ballLight;
    light = mix(light, vec3(1), fill(length(fromBall) - BALL_RADIUS));
  }

  // Score, lives and messages.
  float line = size.y * .95 - .035, ink = number(tally.x + CARRY * paddle.w, p - vec2(MARGIN - size.x, line), .05);
  vec2 fromLife = vec2(size.x - MARGIN - p.x, p.y - line) / .034;
  float pip = length(fromLife - vec2(clamp(floor(fromLife.x), 0., LIVES - 1.) + .5, 0)) * .034 - .009;
  ink += fill(pip) * (fromLife.x < tally.y ? 1. : .12);
  vec2 banner = p - vec2(0, .5 * (paddleHeight() + wallLayout(turn.z).y) + .03);
  if (turn.x == OVER) ink += words(GAME_OVER, banner, .09) + .6 * words(INVITATION, banner + vec2(0, .075), .034);
  if (turn.x == DEMO) ink += (.6 + .2 * cos(2.5 * iTime)) * words(INVITATION, p - vec2(0, line), .032);
  light = mix(light, vec3(.95), ink);

  // On a canvas of an extreme shape, the court's walls are where it darkens.
  light *= mix(.4, 1., fill(sdfBox(p, size + pixelSize)));
  color = vec4(postDither(postToSrgb(light), pixel), 1);
}
