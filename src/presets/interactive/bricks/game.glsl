// Every texel loads the registers, plays the same step of the game, and keeps the result that is addressed to it.
#include <pointer>

const float SUBSTEPS = 4.; // so that the ball never passes through a brick
const float PADDLE_SPEED = 1.3; // court units a second, by keyboard
const float SERVE_SECONDS = 2., OVER_SECONDS = 12.;
const int ENTER = 13, SPACE = 32, LEFT = 37, UP = 38, RIGHT = 39, KEY_A = 65, KEY_D = 68, KEY_R = 82;

struct Game {
  vec2 ball, heading;
  float paddle, sinceHit, flight, score, lives, level, bricksLeft, phase, sincePhase, columns, sinceBuilt;
} game;

// A press lasts a frame, and must count in only one of its steps.
bool pressed(int key) { return iIteration == 0 && stateLoad(keys, ivec2(key, 1)).x > 0.; }
bool held(int key) { return stateLoad(keys, ivec2(key, 0)).x + stateLoad(keys, ivec2(key, 1)).x > 0.; }

void enter(float phase) {
  game.phase = phase;
  game.sincePhase = game.flight = 0.;
}

void buildWall(inout vec4 texel, vec2 pixel) {
  game.columns = clamp(round(16. * court().x), 5., float(WALL.z));
  game.bricksLeft = game.columns * float(WALL.w);
  game.sinceBuilt = 0.;
  stateStore(texel, pixel, WALL, vec4(pixel.x < game.columns, 9, 0, 0));
}

void newGame(inout vec4 texel, vec2 pixel, float phase) {
  game.score = game.level = 0.;
  game.lives = LIVES;
  buildWall(texel, pixel);
  enter(phase);
}

// The demonstration opens in mid-game, with a notch in the wall and the ball on its way there.
void openDemo(inout vec4 texel, vec2 pixel) {
  newGame(texel, pixel, DEMO);
  ivec2 notch = ivec2(.6 * game.columns, WALL.y);
  stateStore(texel, pixel, ivec4(notch - ivec2(1, 0), 3, 1), vec4(0, 9, 0, 0));
  stateStore(texel, pixel, ivec4(notch, 1, 3), vec4(0, 9, 0, 0));
  stateStore(texel, pixel, notch + ivec2(-1, 1), vec4(0, .1, 0, 0));
  game.bricksLeft -= 6.;
  game.score = 100.;
  game.sinceBuilt = game.sinceHit = game.flight = 9.;
  game.paddle = -.12 * court().x;
  game.ball = vec2(.2, -.22) * court();
  game.heading = normalize(game.ball - vec2(game.paddle, paddleHeight()));
}

void steer(float seconds) {
  PointerStroke stroke = pointerStroke(pointer, iCanvasSize);
  if (game.phase == DEMO) {
    // Aiming off centre sends the ball a new way each time.
    float aim = game.ball.x + .3 * paddleWidth * sin(.9 * iTime);
    game.paddle = mix(aim, game.paddle, exp(-(game.heading.y < 0. ? 14. : 1.5) * seconds));
  } else if (stroke.weight > 0.) {
    game.paddle = toCourt(stroke.to * sqrt(iCanvasSize.x * iCanvasSize.y) + .5 * iCanvasSize).x;
  } else {
    game.paddle += (float(held(RIGHT) || held(KEY_D)) - float(held(LEFT) || held(KEY_A))) * PADDLE_SPEED * seconds;
  }
  float room = max(court().x - .5 * paddleWidth, 0.);
  game.paddle = clamp(game.paddle, -room, room);
}

// Turns the ball away from a surface that faces along an axis, unless it is leaving already.
void bounce(vec2 normal) {
  if (dot(game.heading, normal) >= 0.) return;
  game.heading = reflect(game.heading, normal);
  game.flight = 0.;
}

// The ball is smaller than a brick, so only the cells under the corners of its box can be hit. The nearest is.
void hitBricks(inout vec4 texel, vec2 pixel) {
  vec4 wall = wallLayout(game.columns);
  float nearest = BALL_RADIUS;
  vec2 cell, offset;
  for (int corner = 0; corner < 4; corner++) {
    vec2 other = floor((game.ball + BALL_RADIUS * vec2(corner % 2 * 2 - 1, corner / 2 * 2 - 1) - wall.xy) / wall.zw);
    vec2 fromMiddle = game.ball - wall.xy - (other + .5) * wall.zw;
    float gap = sdfBox(fromMiddle, .5 * wall.zw);
    if (gap < nearest && stateLoad(memory, WALL, ivec2(other)).x > 0.) nearest = gap, cell = other, offset = fromMiddle;
  }
  if (nearest == BALL_RADIUS) return;
  vec2 beyond = abs(offset) - .5 * wall.zw;
  bounce(beyond.x > beyond.y ? vec2(sign(offset.x), 0) : vec2(0, sign(offset.y)));
  stateStore(texel, pixel, WALL.xy + ivec2(cell), vec4(0));
  game.score += 10. * (cell.y + 1.);
  game.bricksLeft--;
}

void moveBall(inout vec4 texel, vec2 pixel, float seconds) {
  // Slower on a low court, which leaves less time to react, and faster with each wall cleared.
  float way = ballSpeed * min(2.4 * court().y, 1.15) * min(1. + .12 * game.level, 1.5) * seconds;
  game.ball += way * game.heading;
  game.flight += way;

  vec2 room = court() - BALL_RADIUS;
  if (abs(game.ball.x) > room.x) bounce(vec2(-sign(game.ball.x), 0));
  if (game.ball.y > room.y) bounce(vec2(0, -1));
  game.ball = vec2(clamp(game.ball.x, -room.x, room.x), min(game.ball.y, room.y));
  hitBricks(texel, pixel);

  // The further from the paddle's middle the ball lands, the flatter it leaves.
  vec2 reach = (game.ball - vec2(game.paddle, paddleHeight())) / (vec2(.5 * paddleWidth, PADDLE_RADIUS) + BALL_RADIUS);
  if (game.heading.y < 0. && max(abs(reach.x), abs(reach.y)) < 1.) {
    game.heading = vec2(sin(reach.x), cos(reach.x));
    game.sinceHit = game.flight = 0.;
  }

  bool cleared = game.bricksLeft == 0., lost = game.ball.y < -court().y - BALL_RADIUS;
  if (cleared) {
    game.level++;
    buildWall(texel, pixel);
  }
  if (game.phase == DEMO && (cleared || lost)) {
    game.ball = vec2(game.paddle, paddleHeight());
    game.heading = vec2(.6, .8);
    game.level = game.flight = 0.;
    if (cleared) game.score = 0.;
  } else if (cleared) enter(SERVE);
  else if (lost) enter(--game.lives > 0. ? SERVE : OVER);
}

void mainImage(out vec4 texel, in vec2 pixel) {
  vec4 ball = stateLoad(memory, BALL), paddle = stateLoad(memory, PADDLE);
  vec4 tally = stateLoad(memory, TALLY), turn = stateLoad(memory, ROUND);
  float seconds = iFrame == 0 ? 0. : min(abs(iTimeDelta), .05) / SUBSTEPS;
  // One step's time is too little to add to a long wait in 16 bits.
  float wholeFrame = iIteration == 0 ? SUBSTEPS * seconds : 0.;
  game = Game(ball.xy * court(), ball.zw, paddle.x * court().x, paddle.y + seconds, paddle.z,
    tally.x + CARRY * paddle.w, tally.y, tally.z, tally.w, turn.x, turn.y + wholeFrame, turn.z, turn.w + seconds);
  texel = stateLoad(memory, ivec2(pixel)) + vec4(0, seconds, 0, 0);

  bool go = pressed(SPACE) || pressed(ENTER) || pressed(UP) || (iIteration == 0 && iMouse.w > 0.);
  bool waiting = game.phase == DEMO || (game.phase == OVER && game.sincePhase > .5);
  steer(seconds);
  if (iFrame == 0 || (game.phase == OVER && game.sincePhase > OVER_SECONDS)) openDemo(texel, pixel);
  else if (pressed(KEY_R) || (waiting && go) || (game.phase == DEMO && (pressed(LEFT) || pressed(RIGHT)))) {
    newGame(texel, pixel, SERVE);
  } else if (game.phase == SERVE && (go || game.sincePhase > SERVE_SECONDS)) enter(PLAY);
  else if (game.phase == DEMO || game.phase == PLAY) moveBall(texel, pixel, seconds);

  if (game.phase == SERVE) {
    game.ball = vec2(game.paddle, paddleHeight() + PADDLE_RADIUS + BALL_RADIUS);
    game.heading = normalize(vec2(game.paddle > 0. ? -.4 : .4, 1));
  }
  stateStore(texel, pixel, BALL, vec4(game.ball / court(), game.heading));
  float carry = floor((game.score + .5) / CARRY);
  stateStore(texel, pixel, PADDLE, vec4(game.paddle / court().x, game.sinceHit, game.flight, carry));
  stateStore(texel, pixel, TALLY, vec4(game.score - CARRY * carry, game.lives, game.level, game.bricksLeft));
  stateStore(texel, pixel, ROUND, vec4(game.phase, game.sincePhase, game.columns, game.sinceBuilt));
}
