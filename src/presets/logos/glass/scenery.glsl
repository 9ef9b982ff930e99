// What lies behind the glass: broad ribbons of colour, each lit along one edge, so that there are lines to bend.
#include <color>
#include <frame>

void mainImage(out vec4 color, in vec2 at) {
  vec2 point = framePoint(at / iResolution.xy, iCanvasSize, 1., -.55, vec2(0));
  float across = point.y + .13 * sin(2.9 * point.x + .31 * iTime + .6);
  across += .06 * sin(4.3 * point.x + 3. * point.y - .43 * iTime);
  float ribbon = 3.2 * across + .4, part = fract(ribbon), edge = smoothstep(0., 3. * fwidth(ribbon), part);
  // The first is for this ribbon, and the second for the one whose bright edge it meets.
  vec2 along = .22 + .36 * across + .14 * sin(2. * point.x - .2 * iTime + 1.5 * (floor(ribbon) - vec2(0, 1)));
  color = mix(colorRampRead(ramp, along.y + .45), colorRampRead(ramp, along.x + .45 * part * part), edge);
  color = colorDither(color, at);
}
