// What lies behind the glass: broad ribbons of colour, each lit along one edge, so that there are lines to bend.
#include <color>
#include <frame>

void mainImage(out vec4 color, in vec2 at) {
  vec2 point = framePoint(at / iResolution.xy, iCanvasSize, 1., -.55, vec2(0));
  float across = point.y + .13 * sin(2.9 * point.x + .31 * iTime + .6) + .06 * sin(4.3 * point.x + 3. * point.y - .43 * iTime);
  float ribbon = 3.2 * across + .4, part = fract(ribbon), edge = smoothstep(0., 3. * fwidth(ribbon), part);
  float along = .25 + .42 * across + .14 * sin(2. * point.x - .2 * iTime + 1.5 * floor(ribbon));
  float last = .25 + .42 * across + .14 * sin(2. * point.x - .2 * iTime + 1.5 * floor(ribbon) - 1.5);
  color = mix(colorRampRead(ramp, last + .42), colorRampRead(ramp, along + .42 * part * part), edge);
  color = colorDither(color, at);
}
